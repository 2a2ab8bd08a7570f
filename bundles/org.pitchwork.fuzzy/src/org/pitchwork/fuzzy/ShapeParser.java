package org.pitchwork.fuzzy;

import java.util.stream.DoubleStream;

/**
 * Reads a membership function: FCL's points or singleton, or a shape as fuzzylite and jFuzzyLogic
 * name it.
 */
final class ShapeParser {
  private static final int MOST_POINTS = 100;

  private final Tokens tokens;
  private final int line;

  ShapeParser(Tokens tokens) {
    this.tokens = tokens;
    this.line = tokens.line();
  }

  Shape parse() {
    if (tokens.atNumber() || tokens.accept("Constant")) {
      return Shape.singleton(tokens.number());
    }
    if (tokens.at("(")) {
      return points();
    }
    return switch (tokens.expect(
        "Triangle",
        "Trapezoid",
        "Rectangle",
        "Ramp",
        "Gaussian",
        "Bell",
        "Sigmoid",
        "TRIAN",
        "TRAPE",
        "GAUSS")) {
      case "Triangle", "TRIAN" -> polyline(numbers(3), 0, 1, 0);
      case "Trapezoid", "TRAPE" -> polyline(numbers(4), 0, 1, 1, 0);
      case "Rectangle" -> {
        double[] ends = numbers(2);
        yield polyline(new double[] {ends[0], ends[0], ends[1], ends[1]}, 0, 1, 1, 0);
      }
      case "Ramp" -> {
        double[] ends = numbers(2);
        yield ends[0] < ends[1]
            ? polyline(ends, 0, 1)
            : polyline(new double[] {ends[1], ends[0]}, 1, 0);
      }
      case "Bell" -> bell(tokens.number(), width(), width(), height());
      case "Sigmoid" -> sigmoid(tokens.number(), tokens.number(), height());
      default -> gaussian(tokens.number(), width(), height());
    };
  }

  private Shape points() {
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder degrees = DoubleStream.builder();
    for (int count = 1; tokens.accept("("); count++) {
      if (count > MOST_POINTS) {
        throw tokens.fault("a term has more than the limit of " + MOST_POINTS + " points");
      }
      xs.add(tokens.number());
      tokens.expect(",");
      degrees.add(tokens.degree());
      tokens.expect(")");
      tokens.accept(",");
    }
    return polyline(xs.build().toArray(), degrees.build().toArray());
  }

  private Shape polyline(double[] xs, double... degrees) {
    for (int i = 1; i < xs.length; i++) {
      if (xs[i] < xs[i - 1]) {
        throw tokens.fault(
            line, "a term's points go from left to right, but " + xs[i] + " follows " + xs[i - 1]);
      }
    }
    double height = height();
    return Shape.polyline(xs, DoubleStream.of(degrees).map(degree -> degree * height).toArray());
  }

  // StrictMath, so that a recorded run repeats on every processor.
  private static Shape gaussian(double mean, double deviation, double height) {
    return Shape.curve(
        x -> height * StrictMath.exp(-(x - mean) * (x - mean) / (2 * deviation * deviation)),
        mean,
        4 * deviation);
  }

  private static Shape bell(double centre, double width, double slope, double height) {
    return Shape.curve(
        x -> height / (1 + StrictMath.pow(Math.abs((x - centre) / width), 2 * slope)),
        centre,
        3 * width);
  }

  private Shape sigmoid(double inflection, double slope, double height) {
    if (slope == 0) {
      throw tokens.fault(line, "a sigmoid's slope cannot be 0");
    }
    return Shape.curve(
        x -> height / (1 + StrictMath.exp(-slope * (x - inflection))),
        inflection,
        6 / Math.abs(slope));
  }

  private double[] numbers(int count) {
    return DoubleStream.generate(tokens::number).limit(count).toArray();
  }

  private double width() {
    double width = tokens.number();
    if (width <= 0) {
      throw tokens.fault(line, "a width or slope must be above 0, unlike " + width);
    }
    return width;
  }

  private double height() {
    return tokens.atNumber() ? tokens.degree() : 1;
  }
}
