package org.pitchwork.cli;

import org.pitchwork.core.input.InputException;

/** The flag {@code --duration}, which several commands have. */
public final class Durations {
  private Durations() {}

  /** Returns the seconds, which may be infinite, or throws an {@link InputException}. */
  public static double check(double seconds) {
    if (!(seconds > 0)) {
      throw new InputException("--duration", 0, "must be more than 0 seconds");
    }
    return seconds;
  }
}
