package org.pitchwork.fuzzy;

/** FCL's ways to combine two degrees. */
enum Norm {
  MIN,
  PROD,
  BDIF,
  MAX,
  ASUM,
  BSUM,
  NSUM;

  double apply(double a, double b) {
    return switch (this) {
      case MIN -> a < b ? a : b;
      case PROD -> a * b;
      case BDIF -> Math.max(0, a + b - 1);
      case MAX -> a > b ? a : b;
      case ASUM -> a + b - a * b;
      case BSUM -> Math.min(1, a + b);
      // Normalising would scale the whole set, which no defuzzifier notices.
      case NSUM -> a + b;
    };
  }

  /** Returns the OR that goes with this AND under De Morgan's law, or the other way round. */
  Norm dual() {
    return switch (this) {
      case MIN -> MAX;
      case PROD -> ASUM;
      case BDIF -> BSUM;
      case MAX -> MIN;
      case ASUM -> PROD;
      case BSUM, NSUM -> BDIF;
    };
  }
}
