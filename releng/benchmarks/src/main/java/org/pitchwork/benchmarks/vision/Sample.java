package org.pitchwork.benchmarks.vision;

import java.util.ArrayList;
import java.util.List;

/** The results of many trials. */
public final class Sample {
  private final List<Double> values = new ArrayList<>();

  public void add(double value) {
    values.add(value);
  }

  public int size() {
    return values.size();
  }

  public double percentile(int percent) {
    values.sort(null);
    return values.get(Math.min(values.size() - 1, values.size() * percent / 100));
  }
}
