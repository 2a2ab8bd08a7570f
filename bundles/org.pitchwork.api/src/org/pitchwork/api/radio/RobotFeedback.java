package org.pitchwork.api.radio;

import java.util.OptionalDouble;

/**
 * What a robot reports. Each link fills what it knows.
 *
 * @param touchesBall whether the ball sensor sees the ball
 * @param battery volts
 * @param kickerCharge from 0 (empty) to 1 (ready for the hardest kick)
 * @param signal dBm, as received by the base station
 */
public record RobotFeedback(
    int id,
    boolean touchesBall,
    OptionalDouble battery,
    OptionalDouble kickerCharge,
    OptionalDouble signal) {
  /** Makes the report of a robot that has only a ball sensor. */
  public RobotFeedback(int id, boolean touchesBall) {
    this(id, touchesBall, OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());
  }
}
