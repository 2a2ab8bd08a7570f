package org.pitchwork.api.control;

import java.util.Optional;
import org.pitchwork.api.drive.DriveKinematics;
import org.pitchwork.api.planning.Path;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/**
 * One robot's situation in one cycle.
 *
 * @param pose as predicted for when the command lands
 * @param velocity as predicted for the same moment
 * @param lastCommand the velocity that it was given in the cycle before
 * @param path from the pose to the goal
 * @param heading which way to face at the goal
 * @param goalVelocity m/s of a goal that moves, else zero
 * @param limits the robot's own, tightened by the intent and the rules
 * @param period seconds for which the command will hold
 * @param drive the wheels that will get the command, where they are known; for this call only
 */
public record MotionRequest(
    Pose pose,
    Twist velocity,
    Twist lastCommand,
    Path path,
    Rotation heading,
    Vec2 goalVelocity,
    MotionLimits limits,
    Surroundings surroundings,
    double period,
    Optional<DriveKinematics> drive) {
  /** Makes a request for a robot whose wheels are not known. */
  public MotionRequest(
      Pose pose,
      Twist velocity,
      Twist lastCommand,
      Path path,
      Rotation heading,
      Vec2 goalVelocity,
      MotionLimits limits,
      Surroundings surroundings,
      double period) {
    this(
        pose,
        velocity,
        lastCommand,
        path,
        heading,
        goalVelocity,
        limits,
        surroundings,
        period,
        Optional.empty());
  }
}
