package org.pitchwork.fuzzy;

/** fuzzylite's words before a term. Each rises with the degree, so it keeps an interval's order. */
enum Hedge {
  VERY,
  SOMEWHAT,
  EXTREMELY,
  SELDOM;

  double apply(double x) {
    return switch (this) {
      case VERY -> x * x;
      case SOMEWHAT -> Math.sqrt(x);
      case EXTREMELY -> x <= 0.5 ? 2 * x * x : 1 - 2 * (1 - x) * (1 - x);
      case SELDOM -> x <= 0.5 ? Math.sqrt(x / 2) : 1 - Math.sqrt((1 - x) / 2);
    };
  }
}
