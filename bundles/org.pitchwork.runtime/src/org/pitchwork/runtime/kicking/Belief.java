package org.pitchwork.runtime.kicking;

import java.util.Arrays;

/**
 * Some unknown numbers with their joint doubt, learnt from measurements of weighted sums of them:
 * least squares with a prior, one measurement at a time.
 */
public final class Belief {
  private final double[] means;
  private final double[][] covariance;

  /** Starts from independent guesses, each with its standard deviation. */
  public Belief(double[] guesses, double[] deviations) {
    means = guesses.clone();
    covariance = new double[means.length][means.length];
    for (int i = 0; i < means.length; i++) {
      widen(i, deviations[i]);
    }
  }

  public double mean(int index) {
    return means[index];
  }

  public double deviation(int index) {
    return Math.sqrt(Math.max(0, covariance[index][index]));
  }

  /** Returns what the sum with these weights is expected to be. */
  public double expected(double... weights) {
    return dot(means, weights);
  }

  /** Returns the variance of that sum. */
  public double variance(double... weights) {
    double sum = 0;
    for (int i = 0; i < means.length; i++) {
      sum += weights[i] == 0 ? 0 : weights[i] * dot(covariance[i], weights);
    }
    return Math.max(0, sum);
  }

  /** Takes a measurement of the sum, whose own standard deviation must be above 0. */
  public void learn(double measured, double deviation, double... weights) {
    double[] link = new double[means.length];
    Arrays.setAll(link, i -> dot(covariance[i], weights));
    double spread = dot(link, weights) + deviation * deviation;
    double surprise = measured - expected(weights);
    for (int i = 0; i < means.length; i++) {
      means[i] += link[i] * surprise / spread;
      for (int j = 0; j < means.length; j++) {
        covariance[i][j] -= link[i] * link[j] / spread;
      }
    }
  }

  /** Allows that one number has since changed, by a step with that standard deviation. */
  void widen(int index, double deviation) {
    covariance[index][index] += deviation * deviation;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
