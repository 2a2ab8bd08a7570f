package org.pitchwork.fuzzy;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import org.pitchwork.core.input.NearMatch;

/**
 * Reads a membership function: FCL's points or singleton, or a shape as fuzzylite and jFuzzyLogic
 * name it.
 */
final class ShapeParser {
  private static final int MOST_POINTS = 100;

  /** Each name with its numbers, whose order differs even among names for one shape. */
  private static final List<String> FORMS =
      List.of(
          "Triangle a b c",
          "Trapezoid a b c d",
          "Rectangle a b",
          "Ramp from to",
          "Gaussian mean deviation",
          "GaussianProduct mean deviation mean deviation",
          "Bell centre width slope",
          "Sigmoid inflection slope",
          "SigmoidDifference inflection slope slope inflection",
          "SigmoidProduct inflection slope slope inflection",
          "SShape from to",
          "ZShape from to",
          "PiShape a b c d",
          "Concave inflection end",
          "Spike centre width",
          "Cosine centre width",
          "TRIAN a b c",
          "TRAPE a b c d",
          "GAUSS mean deviation",
          "GAUSS2 mean deviation mean deviation",
          "GBELL width slope centre",
          "SIGM slope inflection",
          "DSIGM slope inflection slope inflection",
          "SINGLETONS (x, degree) ...");

  private static final List<String> NAMES =
      FORMS.stream().map(form -> form.substring(0, form.indexOf(' '))).toList();

  private final Tokens tokens;
  private final int line;
  private final boolean output;

  ShapeParser(Tokens tokens, boolean output) {
    this.tokens = tokens;
    this.output = output;
    this.line = tokens.line();
  }

  Shape parse() {
    if (tokens.atNumber() || tokens.accept("Constant")) {
      return Shape.singleton(tokens.number());
    }
    if (tokens.at("(")) {
      return points(this::polyline);
    }
    Dialect cosine = tokens.dialect("Cosine");
    String name = name();
    return switch (name) {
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
      case "Bell" -> {
        double centre = tokens.number();
        double width = width();
        yield Curves.bell(centre, width, width(), height(), 3 * width);
      }
      case "Sigmoid" -> Curves.sigmoid(tokens.number(), slope(), height(), 6);
      case "SINGLETONS" -> points((xs, degrees) -> Shape.spots(ascending(xs), degrees, !output));
      case "Cosine" -> cosine(cosine).scaled(height());
      default -> curve(name).scaled(height());
    };
  }

  private String name() {
    String word = tokens.word("a number, points or the name of a shape");
    int index = Tokens.indexOf(NAMES, word);
    if (index < 0) {
      throw tokens.fault(
          line,
          "there is no shape '"
              + word
              + "'; "
              + NearMatch.closest(word, NAMES)
                  .map(
                      meant ->
                          "the nearest, with its numbers in this order, is "
                              + FORMS.get(NAMES.indexOf(meant)))
                  .orElse("there are " + String.join(", ", FORMS)));
    }
    return NAMES.get(index);
  }

  /** Without a RANGE, jFuzzyLogic's shapes reach as far as they do there. */
  private Shape curve(String name) {
    return switch (name) {
      case "GaussianProduct", "GAUSS2" ->
          Curves.gaussians(tokens.number(), width(), tokens.number(), width());
      case "GBELL" -> {
        double width = width();
        double slope = width();
        double reach = width * Math.min(1000, StrictMath.pow(999, 1 / (2 * slope)));
        yield Curves.bell(tokens.number(), width, slope, 1, reach);
      }
      case "SIGM" -> slopeFirst();
      case "DSIGM" -> Curves.combined(slopeFirst(), (a, b) -> Math.max(0, a - b), slopeFirst());
      case "SigmoidDifference" -> sigmoids((a, b) -> Math.abs(a - b));
      case "SigmoidProduct" -> sigmoids((a, b) -> a * b);
      case "SShape" -> step(true);
      case "ZShape" -> step(false);
      case "PiShape" -> Curves.combined(step(true), (a, b) -> a * b, step(false));
      case "Spike" -> Curves.spike(tokens.number(), width());
      case "Concave" -> {
        double[] ends = numbers(2);
        if (ends[0] == ends[1]) {
          throw tokens.fault(line, "a Concave cannot end at its inflection");
        }
        yield Curves.concave(ends[0], ends[1]);
      }
      default -> Curves.gaussian(tokens.number(), width());
    };
  }

  private Shape cosine(Dialect dialect) {
    return switch (dialect) {
      case FUZZYLITE -> Curves.cosine(tokens.number(), width() / 2);
      case JFUZZYLOGIC -> {
        double reach = width();
        yield Curves.cosine(tokens.number(), reach);
      }
      case EITHER ->
          throw tokens.fault(
              line,
              "this may be jFuzzyLogic's COSINE half-width centre, or fuzzylite's Cosine centre width; for the first write it in capitals, and for the second give an input a RANGE above it");
    };
  }

  private Shape slopeFirst() {
    double slope = slope();
    return Curves.sigmoid(tokens.number(), slope, 1, 9);
  }

  private Shape sigmoids(DoubleBinaryOperator operator) {
    return Curves.combined(Curves.sigmoid(tokens.number(), slope(), 1, 6), operator, slopeFirst());
  }

  private Shape step(boolean rising) {
    double[] ends = ascending(numbers(2));
    return Curves.step(ends[0], ends[1], rising);
  }

  private Shape points(BiFunction<double[], double[], Shape> shape) {
    DoubleStream.Builder xs = DoubleStream.builder();
    DoubleStream.Builder degrees = DoubleStream.builder();
    int count = 0;
    do {
      tokens.expect("(");
      if (++count > MOST_POINTS) {
        throw tokens.fault("a term has more than the limit of " + MOST_POINTS + " points");
      }
      xs.add(tokens.number());
      tokens.expect(",");
      degrees.add(tokens.degree());
      tokens.expect(")");
      tokens.accept(",");
    } while (tokens.at("("));
    return shape.apply(xs.build().toArray(), degrees.build().toArray());
  }

  private Shape polyline(double[] xs, double... degrees) {
    double height = height();
    return Shape.polyline(
        ascending(xs), DoubleStream.of(degrees).map(degree -> degree * height).toArray());
  }

  private double[] ascending(double[] xs) {
    for (int i = 1; i < xs.length; i++) {
      if (xs[i] < xs[i - 1]) {
        throw tokens.fault(
            line, "a term's points go from left to right, but " + xs[i] + " follows " + xs[i - 1]);
      }
    }
    return xs;
  }

  private double slope() {
    double slope = tokens.number();
    if (Math.abs(slope) < 1 / Tokens.LARGEST) {
      throw tokens.fault(line, "a sigmoid's slope cannot be 0");
    }
    return slope;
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
