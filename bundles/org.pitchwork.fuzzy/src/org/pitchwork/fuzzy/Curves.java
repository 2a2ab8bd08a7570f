package org.pitchwork.fuzzy;

import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;

/** The smooth shapes. StrictMath, so that a recorded run repeats on every processor. */
final class Curves {
  private Curves() {}

  static Shape gaussian(double mean, double deviation) {
    return Shape.curve(x -> normal(x, mean, deviation), mean, 4 * deviation);
  }

  /** Rises as one Gaussian to its mean, and falls as another from its own. */
  static Shape gaussians(double left, double rise, double right, double fall) {
    return Shape.curve(
        x -> (x < left ? normal(x, left, rise) : 1) * (x > right ? normal(x, right, fall) : 1),
        new double[] {left - 4 * rise, left, right, right + 4 * fall});
  }

  static Shape bell(double centre, double width, double slope, double height, double reach) {
    return Shape.curve(
        x -> height / (1 + StrictMath.pow(Math.abs((x - centre) / width), 2 * slope)),
        centre,
        reach);
  }

  /** The span is the reach to either side, times the slope. */
  static Shape sigmoid(double inflection, double slope, double height, double span) {
    return Shape.curve(
        x -> height / (1 + StrictMath.exp(-slope * (x - inflection))),
        inflection,
        span / Math.abs(slope));
  }

  static Shape cosine(double centre, double reach) {
    return Shape.curve(
        x ->
            Math.abs(x - centre) > reach
                ? 0
                : (1 + StrictMath.cos(Math.PI * (x - centre) / reach)) / 2,
        centre,
        reach);
  }

  static Shape spike(double centre, double width) {
    return Shape.curve(x -> StrictMath.exp(-Math.abs(10 * (x - centre) / width)), centre, width);
  }

  /** A hyperbola that is a half at the inflection, and 1 from the end on. */
  static Shape concave(double inflection, double end) {
    return Shape.curve(
        x -> 1 / (1 + Math.max(0, (end - x) / (end - inflection))),
        new double[] {end - 4 * (end - inflection), inflection, end});
  }

  /** Two parabolas that go from 0 to 1, or back, between two values. */
  static Shape step(double from, double to, boolean rising) {
    return Shape.curve(
        x -> {
          double part = x <= from ? 0 : x >= to ? 1 : (x - from) / (to - from);
          double risen = part <= 0.5 ? 2 * part * part : 1 - 2 * (1 - part) * (1 - part);
          return rising ? risen : 1 - risen;
        },
        new double[] {from, to});
  }

  static Shape combined(Shape first, DoubleBinaryOperator operator, Shape second) {
    return Shape.curve(
        x -> operator.applyAsDouble(first.degree(x), second.degree(x)),
        DoubleStream.concat(first.corners(), second.corners()).toArray());
  }

  private static double normal(double x, double mean, double deviation) {
    return x == mean ? 1 : StrictMath.exp(-(x - mean) * (x - mean) / (2 * deviation * deviation));
  }
}
