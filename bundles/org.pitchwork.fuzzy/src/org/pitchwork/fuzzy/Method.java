package org.pitchwork.fuzzy;

/** FCL's defuzzification methods. */
enum Method {
  /** The centroid of the accumulated set. */
  COG,
  /** The centre average: the terms' centres, weighted by their degrees. */
  COGS,
  /** The value that halves the area. */
  COA,
  /** The leftmost, rightmost and middle maximum. */
  LM,
  RM,
  MM;

  private static final double LEVEL = 1e-9;

  /** Applies COA, LM, RM or MM to a type-1 set sampled on a grid. */
  double locate(Grid grid, double[] degrees) {
    if (this == COA) {
      return bisect(grid, degrees);
    }
    double highest = 0;
    int first = 0;
    int last = 0;
    for (int i = 0; i < degrees.length; i++) {
      if (degrees[i] > highest + LEVEL) {
        highest = degrees[i];
        first = i;
      }
      last = degrees[i] >= highest - LEVEL ? i : last;
    }
    double left = grid.middles[this == RM ? last : first];
    return highest == 0 ? Double.NaN : (left + grid.middles[this == LM ? first : last]) / 2;
  }

  private static double bisect(Grid grid, double[] degrees) {
    double half = 0;
    for (int i = 0; i < degrees.length; i++) {
      half += degrees[i] * grid.widths[i] / 2;
    }
    for (int i = 0; i < degrees.length; i++) {
      double area = degrees[i] * grid.widths[i];
      if (area > 0 && area >= half) {
        return grid.middles[i] + grid.widths[i] * (half / area - 0.5);
      }
      half -= area;
    }
    return Double.NaN;
  }
}
