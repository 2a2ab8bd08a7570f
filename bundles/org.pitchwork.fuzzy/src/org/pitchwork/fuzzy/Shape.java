package org.pitchwork.fuzzy;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A membership function, and the places between which it is smooth. */
final class Shape {
  private enum Sort {
    CONTINUOUS,
    SINGLETON,
    SPOTS
  }

  private final DoubleUnaryOperator function;
  private final double[] corners;
  private final Sort sort;

  private Shape(DoubleUnaryOperator function, double[] corners, Sort sort) {
    this.function = function;
    this.corners = corners;
    this.sort = sort;
  }

  static Shape singleton(double at) {
    return new Shape(x -> x == at ? 1 : 0, new double[] {at}, Sort.SINGLETON);
  }

  /** A single value that has no fixed place. */
  static Shape unplaced() {
    return new Shape(x -> 0, new double[0], Sort.SINGLETON);
  }

  /** Degrees at ascending points and 0 between them; beyond both ends, level or 0. */
  static Shape spots(double[] xs, double[] degrees, boolean level) {
    return new Shape(
        x -> {
          boolean counts = level && (x < xs[0] || x > xs[xs.length - 1]);
          for (double spot : xs) {
            counts |= x == spot;
          }
          return counts ? interpolate(xs, degrees, x) : 0;
        },
        xs,
        Sort.SPOTS);
  }

  /**
   * Straight lines through points in ascending order, level beyond both ends. At a step the higher
   * counts.
   */
  static Shape polyline(double[] xs, double[] degrees) {
    return new Shape(x -> interpolate(xs, degrees, x), xs, Sort.CONTINUOUS);
  }

  /** A smooth curve that is all but level outside a span. */
  static Shape curve(DoubleUnaryOperator function, double middle, double reach) {
    return curve(function, new double[] {middle - reach, middle, middle + reach});
  }

  static Shape curve(DoubleUnaryOperator function, double[] corners) {
    return new Shape(function, corners, Sort.CONTINUOUS);
  }

  Shape scaled(double height) {
    return height == 1 ? this : new Shape(x -> height * degree(x), corners, sort);
  }

  double degree(double x) {
    return function.applyAsDouble(x);
  }

  DoubleStream corners() {
    return Arrays.stream(corners);
  }

  boolean isSingleton() {
    return sort == Sort.SINGLETON;
  }

  boolean isSpots() {
    return sort == Sort.SPOTS;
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
