package org.pitchwork.tracker.kalman.filter;

/** Learns the variance of a measurement from its residuals, and is not misled by a few outliers. */
public final class NoiseMeter {
  private static final double MEMORY = 500;

  /** A residual counts for no more than this many variances. */
  private static final double CLIP = 9;

  private final Average variance;
  private final double least;
  private final double most;

  /** Takes standard deviations: a first guess, and the bounds. */
  public NoiseMeter(double guess, double least, double most) {
    this.variance = new Average(guess * guess, 10, MEMORY);
    this.least = least * least;
    this.most = most * most;
  }

  /** Takes the square of one residual, on one axis. */
  public void add(double squared) {
    variance.add(Math.min(squared, CLIP * variance()));
  }

  public double variance() {
    return Math.max(least, Math.min(most, variance.mean()));
  }
}
