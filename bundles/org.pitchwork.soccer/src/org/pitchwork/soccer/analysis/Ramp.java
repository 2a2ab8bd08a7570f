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
}
