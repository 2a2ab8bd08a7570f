package org.pitchwork.tracker.kalman.filter;

/** A mean of all samples at first, and later of about the last so many. */
public final class Average {
  private final double memory;
  private double count;
  private double mean;

  /** Starts from a guess that counts for {@code worth} samples. */
  public Average(double guess, double worth, double memory) {
    this.mean = guess;
    this.count = worth;
    this.memory = memory;
  }

  public void add(double sample) {
    count = Math.min(memory, count + 1);
    mean += (sample - mean) / count;
  }

  public double mean() {
    return mean;
  }

  public double count() {
    return count;
  }
}
