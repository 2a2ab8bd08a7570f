package org.pitchwork.api.radio;

import java.util.Optional;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.geometry.Twist;

/**
 * What one robot must do until its next command. A transport sends the velocity or the wheel
 * speeds, which say the same.
 *
 * @param velocity in the robot's own frame: +x ahead, +y left
 * @param kick present while the kicker is to fire on touching the ball
 * @param dribble from 0 (off) to 1 (full speed)
 * @param chargeKicker whether the kicker may keep itself charged
 */
public record RobotCommand(
    int id,
    Twist velocity,
    WheelSpeeds wheels,
    Optional<Kick> kick,
    double dribble,
    boolean chargeKicker) {
  private static final WheelSpeeds STILL = WheelSpeeds.of(0.0, 0.0, 0.0, 0.0);

  /** Makes a command that lets the kicker charge only if it is to kick. */
  public RobotCommand(
      int id, Twist velocity, WheelSpeeds wheels, Optional<Kick> kick, double dribble) {
    this(id, velocity, wheels, kick, dribble, kick.isPresent());
  }

  /**
   * Returns the command that stops a robot. It needs no drive, so it works when that has failed.
   */
  public static RobotCommand stop(int id) {
    return new RobotCommand(id, Twist.ZERO, STILL, Optional.empty(), 0);
  }
}
