package org.pitchwork.runtime.kicking;

import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;

/**
 * How a kicker and the ball meet, in m/s and in the robot's frame.
 *
 * @param face the velocity of the kicker's face
 * @param ball the ball's velocity just before
 */
public record Impact(Vec2 face, Vec2 ball) {
  /** Takes the robot and the ball's velocity in the same axes. */
  static Impact of(Robot robot, Vec2 ballVelocity, RobotSpec spec) {
    Rotation back = robot.pose().heading().inverse();
    var swing = new Vec2(0, robot.velocity().angular() * (spec.kickerDistance() + Ball.RADIUS));
    return new Impact(
        robot.velocity().linear().rotated(back).plus(swing), ballVelocity.rotated(back));
  }

  /** Returns the ball's speed against the face. */
  public double closing() {
    return Math.max(0, face.x() - ball.x());
  }

  /** Returns the ball's speed along the face, to the left. */
  public double slipping() {
    return ball.y() - face.y();
  }
}
