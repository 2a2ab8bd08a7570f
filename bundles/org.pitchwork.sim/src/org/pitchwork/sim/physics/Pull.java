package org.pitchwork.sim.physics;

import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/** A hand that draws something to a spot, through the same collisions as any other motion. */
final class Pull {
  /** Speed for each metre or radian that is left, in 1/s. */
  private static final double GAIN = 4;

  /** m/s; a robot can brake from this within the way that {@link #GAIN} leaves it. */
  private static final double FASTEST = 2;

  private Pull() {}

  static Vec2 velocity(Vec2 from, Vec2 to) {
    return to.minus(from).times(GAIN).limited(FASTEST);
  }

  /** Returns the velocity in the robot's own frame. */
  static Twist twist(Pose from, Pose to) {
    double turn = from.heading().turnTo(to.heading());
    return new Twist(velocity(from.position(), to.position()), GAIN * turn).toBody(from.heading());
  }
}
