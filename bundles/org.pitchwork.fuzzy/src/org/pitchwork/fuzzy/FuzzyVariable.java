package org.pitchwork.fuzzy;

import java.util.List;

/** An input or output, and its terms. Immutable. */
public final class FuzzyVariable {
  private final String name;
  private final double min;
  private final double max;
  private final List<Term> terms;

  FuzzyVariable(String name, double min, double max, List<Term> terms) {
    this.name = name;
    this.min = min;
    this.max = max;
    this.terms = List.copyOf(terms);
  }

  public String name() {
    return name;
  }

  /**
   * Returns the start of the RANGE, or without one the start of the terms. Inputs are not clamped.
   */
  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  /** Returns the terms in the order written. */
  public List<Term> terms() {
    return terms;
  }

  boolean isType2() {
    return terms.stream().anyMatch(Term::isType2);
  }

  @Override
  public String toString() {
    return name;
  }
}
