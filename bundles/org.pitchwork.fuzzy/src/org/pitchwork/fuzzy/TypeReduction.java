package org.pitchwork.fuzzy;

/**
 * The least and greatest weighted mean of points whose weights each lie in an interval. This is the
 * EIASC form of Karnik and Mendel's procedure: exact, in one pass. Points come in ascending order.
 * With no weight at all the result is NaN.
 */
final class TypeReduction {
  private TypeReduction() {}

  static double least(double[] points, double[] lower, double[] upper) {
    return extreme(points, lower, upper, 1);
  }

  static double greatest(double[] points, double[] lower, double[] upper) {
    return extreme(points, lower, upper, -1);
  }

  /**
   * Starts from the lower weights, and raises them from one end while that pulls the mean that way.
   */
  private static double extreme(double[] points, double[] lower, double[] upper, int step) {
    double moment = 0;
    double weight = 0;
    for (int i = 0; i < points.length; i++) {
      moment += points[i] * lower[i];
      weight += lower[i];
    }
    for (int i = step > 0 ? 0 : points.length - 1; i >= 0 && i < points.length; i += step) {
      if (weight > 0 && step * (points[i] * weight - moment) >= 0) {
        break;
      }
      moment += points[i] * (upper[i] - lower[i]);
      weight += upper[i] - lower[i];
    }
    return moment / weight;
  }
}
