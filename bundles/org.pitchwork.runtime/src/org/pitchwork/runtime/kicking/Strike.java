package org.pitchwork.runtime.kicking;

import org.pitchwork.api.radio.Kick;
import org.pitchwork.geometry.Vec2;

/**
 * A kick of ours that was seen clearly.
 *
 * @param command what the robot was sent
 * @param leaving the ball's m/s along the ground as it left, in the robot's frame
 * @param climb its m/s upwards
 * @param doubt the standard deviation of the measured speed, in m/s
 */
public record Strike(
    int robot, Kick command, Impact impact, Vec2 leaving, double climb, double doubt) {
  /** Returns the speed of a flat kick, or that of a 45° chip which lands as far away. */
  public double speed() {
    return command.chip() ? Math.sqrt(2 * leaving.length() * climb) : leaving.length();
  }

  /** Returns the m/s that the kicker itself gave, if the impact added that many ahead. */
  public double given(double added) {
    if (!command.chip()) {
      return leaving.x() - added;
    }
    // A camera tells a chip's range much better than its angle.
    return Math.sqrt(2) * (Math.sqrt(added * added + 4 * leaving.x() * climb) - added) / 2;
  }
}
