package org.pitchwork.fuzzy;

/** FCL's ways to combine two degrees. */
enum Norm {
  MIN,
  PROD,
  BDIF,
  MAX,
  ASUM,
  BSUM,
  NSUM,
  /** Einstein's product and sum. */
  EPROD,
  ESUM,
  /** Hamacher's product and sum. */
  HPROD,
  HSUM;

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
      case EPROD -> a * b / (2 - (a + b - a * b));
      case ESUM -> (a + b) / (1 + a * b);
      case HPROD -> a + b == 0 ? 0 : a * b / (a + b - a * b);
      case HSUM -> 1 - HPROD.apply(1 - a, 1 - b);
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
      case EPROD -> ESUM;
      case ESUM -> EPROD;
      case HPROD -> HSUM;
      case HSUM -> HPROD;
    };
  }
}
