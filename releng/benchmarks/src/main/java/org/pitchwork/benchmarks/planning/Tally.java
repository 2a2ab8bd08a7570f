package org.pitchwork.benchmarks.planning;

import java.util.ArrayList;
import java.util.List;

/** The runs of one planner on a set of scenes. */
final class Tally {
  private final List<Double> millis = new ArrayList<>();
  private final List<Double> ratios = new ArrayList<>();

  /** Counts a run; a negative length means that it found no path. */
  void add(double runMillis, double length, double shortest) {
    millis.add(runMillis);
    if (length >= 0) {
      ratios.add(length / shortest);
    }
  }

  double millis(double quantile) {
    List<Double> sorted = millis.stream().sorted().toList();
    return sorted.get(Math.max(0, (int) Math.ceil(quantile * sorted.size()) - 1));
  }

  double meanMillis() {
    return millis.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
  }

  /** Returns the mean of length over shortest length, among the runs that found a path. */
  double meanRatio() {
    return ratios.stream().mapToDouble(Double::doubleValue).average().orElse(Double.NaN);
  }

  double percentFound() {
    return 100.0 * ratios.size() / millis.size();
  }
}
