package org.pitchwork.match.tuning;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;

/** A mean, with Student's 95% interval. */
public record Estimate(double mean, double low, double high) {
  /** Estimates the mean difference of two or more pairs. */
  static Estimate ofGain(double[] after, double[] before) {
    int count = after.length;
    double[] gains = IntStream.range(0, count).mapToDouble(i -> after[i] - before[i]).toArray();
    double mean = Arrays.stream(gains).sum() / count;
    double variance =
        Arrays.stream(gains).map(gain -> (gain - mean) * (gain - mean)).sum() / (count - 1);
    double reach =
        new TDistribution(count - 1).inverseCumulativeProbability(0.975)
            * Math.sqrt(variance / count);
    return new Estimate(mean, mean - reach, mean + reach);
  }

  /** Returns the form "+0.40 (-0.10 to +0.90)". */
  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%+.2f (%+.2f to %+.2f)", mean, low, high);
  }
}
