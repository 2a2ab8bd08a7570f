package org.pitchwork.soccer.analysis;

/** Turns a measure into a rating. */
public final class Ramp {
  private Ramp() {}

  /** Returns 0 at {@code zero} and beyond, 1 at {@code one} and beyond, and a line between. */
  public static double of(double value, double zero, double one) {
    return Math.max(0, Math.min(1, (value - zero) / (one - zero)));
  }

  /** Returns the value, brought within {@code most} of zero. */
  public static double within(double value, double most) {
    return Math.max(-most, Math.min(most, value));
  }

  /** Returns the chance that a margin holds, when it is wrong by about {@code doubt}. */
  static double chance(double margin, double doubt) {
    // With this factor the logistic curve is within 0.01 of the normal distribution's.
    return 1 / (1 + Math.exp(-1.7 * margin / doubt));
  }
}
