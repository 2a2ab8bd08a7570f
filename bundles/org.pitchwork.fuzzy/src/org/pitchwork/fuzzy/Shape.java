package org.pitchwork.fuzzy;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A membership function, and the places between which it is smooth. */
final class Shape {
  private final DoubleUnaryOperator function;
  private final double[] corners;
  private final boolean singleton;

  private Shape(DoubleUnaryOperator function, double[] corners, boolean singleton) {
    this.function = function;
    this.corners = corners;
    this.singleton = singleton;
  }

  static Shape singleton(double at) {
    return new Shape(x -> x == at ? 1 : 0, new double[] {at}, true);
  }

  /**
   * Straight lines through points in ascending order, level beyond both ends. At a step the higher
   * counts.
   */
  static Shape polyline(double[] xs, double[] degrees) {
    return new Shape(x -> interpolate(xs, degrees, x), xs, false);
  }

  /** A smooth curve that is all but level outside a span. */
  static Shape curve(DoubleUnaryOperator function, double middle, double reach) {
    return new Shape(function, new double[] {middle - reach, middle, middle + reach}, false);
  }

  double degree(double x) {
    return function.applyAsDouble(x);
  }

  DoubleStream corners() {
    return Arrays.stream(corners);
  }

  boolean isSingleton() {
    return singleton;
  }

  private static double interpolate(double[] xs, double[] degrees, double x) {
    int last = xs.length - 1;
    if (x < xs[0] || x > xs[last]) {
      return degrees[x < xs[0] ? 0 : last];
    }
    int i = 0;
    while (xs[i] < x) {
      i++;
    }
    if (xs[i] > x) {
      return degrees[i - 1] + (degrees[i] - degrees[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1]);
    }
    double highest = 0;
    for (; i <= last && xs[i] == x; i++) {
      highest = Math.max(highest, degrees[i]);
    }
    return highest;
  }
}
