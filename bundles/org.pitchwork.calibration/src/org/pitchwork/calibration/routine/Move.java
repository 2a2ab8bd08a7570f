package org.pitchwork.calibration.routine;

import java.util.Optional;
import org.pitchwork.api.behaviour.Intent;

/**
 * What the robot does in one cycle.
 *
 * @param abrupt whether the intent's velocity is commanded as it is, with no ramp
 */
public record Move(Intent intent, boolean abrupt) {
  public static final Move STAND = new Move(Intent.stand(), false);

  static Optional<Move> smooth(Intent intent) {
    return Optional.of(new Move(intent, false));
  }

  static Optional<Move> abruptly(Intent intent) {
    return Optional.of(new Move(intent, true));
  }
}
