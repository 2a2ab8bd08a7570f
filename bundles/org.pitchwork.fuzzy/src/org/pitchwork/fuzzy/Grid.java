package org.pitchwork.fuzzy;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Cells for integrating over a range by the midpoint rule. They break at every corner of the terms,
 * so that a narrow term is resolved as well as a wide one. For SINGLETONS the cells are the points.
 */
final class Grid {
  private static final int CELLS_ACROSS_RANGE = 256;
  private static final int CELLS_BETWEEN_CORNERS = 16;

  final double[] middles;
  final double[] widths;

  Grid(double min, double max, List<Term> terms) {
    if (terms.stream().anyMatch(Term::isSpots)) {
      middles =
          terms.stream()
              .flatMapToDouble(Term::corners)
              .map(x -> x + 0.0)
              .sorted()
              .distinct()
              .toArray();
      widths = Arrays.stream(middles).map(x -> 1).toArray();
      return;
    }
    DoubleStream inside =
        terms.stream().flatMapToDouble(Term::corners).filter(x -> x > min && x < max);
    double[] corners =
        DoubleStream.concat(DoubleStream.of(min, max), inside)
            .map(x -> x + 0.0)
            .sorted()
            .distinct()
            .toArray();
    DoubleStream.Builder allMiddles = DoubleStream.builder();
    DoubleStream.Builder allWidths = DoubleStream.builder();
    for (int i = 1; i < corners.length; i++) {
      double span = corners[i] - corners[i - 1];
      int cells =
          Math.max(CELLS_BETWEEN_CORNERS, (int) Math.ceil(CELLS_ACROSS_RANGE * span / (max - min)));
      for (int cell = 0; cell < cells; cell++) {
        allMiddles.add(corners[i - 1] + (cell + 0.5) * span / cells);
        allWidths.add(span / cells);
      }
    }
    middles = allMiddles.build().toArray();
    widths = allWidths.build().toArray();
  }

  double[] sample(DoubleUnaryOperator membership) {
    return Arrays.stream(middles).map(membership).toArray();
  }

  /** Turns degrees into the areas of their cells, in place. */
  double[] weigh(double[] degrees) {
    for (int i = 0; i < widths.length; i++) {
      degrees[i] *= widths[i];
    }
    return degrees;
  }
}
