package org.pitchwork.tracker.kalman.robot;

import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Twist;

/**
 * What no robot exceeds.
 *
 * @param speed in m/s
 * @param turnRate in rad/s
 */
public record SpeedLimit(double speed, double turnRate) {
  /** Returns a little more than the league's simulators do flat out, or ours if that is more. */
  public static SpeedLimit above(MotionLimits ours) {
    return new SpeedLimit(Math.max(6, ours.speed()), Math.max(50, ours.turnRate()));
  }

  /** Returns the robot, no faster than this. */
  public Robot on(Robot robot) {
    Twist velocity = robot.velocity();
    if (velocity.linear().dot(velocity.linear()) <= speed * speed
        && Math.abs(velocity.angular()) <= turnRate) {
      return robot;
    }
    var held =
        new Twist(
            velocity.linear().limited(speed),
            Math.max(-turnRate, Math.min(turnRate, velocity.angular())));
    return new Robot(
        robot.team(), robot.id(), robot.pose(), held, robot.unseenFor(), robot.touchesBall());
  }
}
