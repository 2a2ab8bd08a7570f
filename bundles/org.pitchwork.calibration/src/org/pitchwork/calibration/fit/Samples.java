package org.pitchwork.calibration.fit;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Sums up a few measurements of one thing, of which one may be wild. */
final class Samples {
  private Samples() {}

  /** Returns the median; NaN of none. */
  static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    int count = sorted.size();
    return count == 0 ? Double.NaN : (sorted.get(count / 2) + sorted.get((count - 1) / 2)) / 2;
  }

  static <T> double median(List<T> trials, ToDoubleFunction<T> value) {
    return median(trials.stream().map(value::applyAsDouble).toList());
  }
}
