package org.pitchwork.api.drawing;

/** A named number that can be plotted over time. */
@FunctionalInterface
public interface Gauge {
  /** Sets the value for this cycle. */
  void set(double value);
}
