package org.pitchwork.runtime.rules;

import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/** Holds a velocity to its permit, whatever the planner and the controllers made of it. */
public final class Enforcer {
  /** Metres over which the direction of an edge is measured. */
  private static final double PROBE = 0.01;

  /** m/s; the rules call a crash at 1.5. */
  private static final double GENTLE_TOUCH = 0.8;

  /**
   * Within this many metres a robot leans on an opponent, perhaps through the ball, and may not
   * push.
   */
  private static final double LEANING_GAP = 0.02;

  private static final double LEANING_SPEED = 0.05;
  private static final double SWALLOWED = 0.15;
  private static final double NEAR_MISS = 0.06;
  private static final double REACTION = 0.05;

  private Enforcer() {}

  /** Returns the velocity within the speed limit, and slow enough to stop before each keep-out. */
  public static Twist enforce(
      Twist wanted, Vec2 position, double radius, MotionLimits limits, Permit permit) {
    Twist clamped = limits.withSpeedAtMost(permit.speed()).clamp(wanted);
    Vec2 velocity = clamped.linear();
    for (Robot opponent : permit.opponents()) {
      velocity =
          gentle(
              velocity,
              opponent.position().minus(position),
              opponent.velocity().linear(),
              radius,
              limits);
    }
    for (Shape keepOut : permit.keepOuts()) {
      Vec2 stop =
          position.plus(velocity.times(REACTION + velocity.length() / (2 * limits.braking())));
      double distance = keepOut.distanceTo(position);
      // For a robot that a keep-out has swallowed, the way out may lead through its middle.
      if (distance < -SWALLOWED
          || distance > radius + position.distanceTo(stop) + PROBE
          || keepOut.distanceTo(new Segment(position, stop)) >= radius) {
        continue;
      }
      Vec2 outward =
          keepOut.pushOut(position, Math.max(0, distance) + PROBE).minus(position).withLength(1);
      velocity = slowed(velocity, outward, distance - radius, limits);
    }
    velocity = slowed(velocity, new Vec2(1, 0), position.x() - permit.bounds().minX(), limits);
    velocity = slowed(velocity, new Vec2(-1, 0), permit.bounds().maxX() - position.x(), limits);
    velocity = slowed(velocity, new Vec2(0, 1), position.y() - permit.bounds().minY(), limits);
    velocity = slowed(velocity, new Vec2(0, -1), permit.bounds().maxY() - position.y(), limits);
    return new Twist(velocity, permit.speed() == 0 ? 0 : clamped.angular());
  }

  /** Slows a robot on a collision course, so that the two would meet well below a crash's speed. */
  private static Vec2 gentle(
      Vec2 velocity, Vec2 way, Vec2 theirs, double radius, MotionLimits limits) {
    if (way.length() < 2 * radius + LEANING_GAP) {
      Vec2 ahead = way.withLength(1);
      return velocity.minus(ahead.times(Math.max(0, velocity.dot(ahead) - LEANING_SPEED)));
    }
    Vec2 relative = velocity.minus(theirs);
    if (way.dot(relative) <= 0
        || Math.abs(way.cross(relative)) > (2 * radius + NEAR_MISS) * relative.length()) {
      return velocity;
    }
    Vec2 ahead = way.withLength(1);
    double gap = Math.max(0, way.length() - 2 * radius - REACTION * relative.dot(ahead));
    double closing = Math.sqrt(GENTLE_TOUCH * GENTLE_TOUCH + 2 * limits.braking() * gap);
    double excess = Math.min(relative.dot(ahead) - closing, velocity.dot(ahead));
    return excess > 0 ? velocity.minus(ahead.times(excess)) : velocity;
  }

  /** Takes off only the part that heads for the edge, so the robot may still slide along it. */
  private static Vec2 slowed(Vec2 velocity, Vec2 outward, double gap, MotionLimits limits) {
    double excess = -velocity.dot(outward) - Math.sqrt(2 * limits.braking() * Math.max(0, gap));
    return excess > 0 ? velocity.plus(outward.times(excess)) : velocity;
  }
}
