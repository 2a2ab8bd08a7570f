package org.pitchwork.fuzzy;

import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A named fuzzy set. A type-1 term has equal lower and upper memberships. Immutable. */
public final class Term {
  private final String name;
  private final int line;
  private final Shape upper;
  private final @Nullable Shape lower;
  private final @Nullable Formula formula;
  private final double leftCentre;
  private final double rightCentre;

  /** A term that has yet to be placed in its variable's range. */
  Term(String name, int line, Shape upper, @Nullable Shape lower) {
    this(name, line, upper, lower, null, Double.NaN, Double.NaN);
  }

  /** A Sugeno term. */
  Term(String name, int line, Formula formula) {
    this(name, line, Shape.unplaced(), null, formula, Double.NaN, Double.NaN);
  }

  private Term(
      String name,
      int line,
      Shape upper,
      @Nullable Shape lower,
      @Nullable Formula formula,
      double leftCentre,
      double rightCentre) {
    this.name = name;
    this.line = line;
    this.upper = upper;
    this.lower = lower;
    this.formula = formula;
    this.leftCentre = leftCentre;
    this.rightCentre = rightCentre;
  }

  public String name() {
    return name;
  }

  /** Returns the line that defines this, counted from 1. */
  int line() {
    return line;
  }

  /** Returns the greatest membership of a value, from 0 to 1. */
  public double upper(double x) {
    return upper.degree(x);
  }

  /** Returns the least membership of a value, from 0 to 1. */
  public double lower(double x) {
    return (lower == null ? upper : lower).degree(x);
  }

  public boolean isType2() {
    return lower != null;
  }

  /** Tells whether this is the single value {@link #centre}. */
  public boolean isSingleton() {
    return upper.isSingleton();
  }

  /** Tells whether this is a single value that depends on the inputs; its centre is then NaN. */
  public boolean isComputed() {
    return formula != null;
  }

  @Nullable Formula formula() {
    return formula;
  }

  boolean isSpots() {
    return upper.isSpots();
  }

  /**
   * Returns the centroid within the variable's range; of a type-2 term, the middle of its
   * centroids.
   */
  public double centre() {
    return (leftCentre + rightCentre) / 2;
  }

  double leftCentre() {
    return leftCentre;
  }

  double rightCentre() {
    return rightCentre;
  }

  Term withCentres(double left, double right) {
    return new Term(name, line, upper, lower, formula, left, right);
  }

  /** Returns where either membership bends. */
  DoubleStream corners() {
    return DoubleStream.concat(
        upper.corners(), lower == null ? DoubleStream.empty() : lower.corners());
  }

  @Override
  public String toString() {
    return name;
  }
}
