package org.pitchwork.benchmarks.vision;

import java.util.ArrayList;
import java.util.List;

/** The results of many trials. */
final class Sample {
  private final List<Double> values = new ArrayList<>();

  void add(double value) {
    values.add(value);
  }

  double percentile(int percent) {
    values.sort(null);
    return values.get(Math.min(values.size() - 1, values.size() * percent / 100));
  }
}
