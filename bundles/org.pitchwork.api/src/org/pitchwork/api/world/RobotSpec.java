package org.pitchwork.api.world;

import org.pitchwork.geometry.MotionLimits;

/**
 * The build of a team's robots.
 *
 * @param radius m, of the circle that holds the robot
 * @param kickerDistance m, from the centre to the flat face that holds and kicks the ball
 * @param kickerWidth m, of that face
 * @param kickSpeed m/s, the most that the kicker gives
 */
public record RobotSpec(
    double radius,
    double kickerDistance,
    double kickerWidth,
    double kickSpeed,
    MotionLimits limits) {
  /** A Small Size League robot with the limits that good teams play at. */
  public static final RobotSpec SSL =
      new RobotSpec(0.09, 0.075, 0.07, 8, new MotionLimits(3, 3, 3.5, 10, 30));
}
