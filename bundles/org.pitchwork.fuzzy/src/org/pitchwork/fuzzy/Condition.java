package org.pitchwork.fuzzy;

import java.util.List;
import java.util.stream.IntStream;

/** The IF part of a rule, over the degrees of all input terms in one array. */
interface Condition {
  /**
   * Returns one bound of the degree, from the terms' same bound and, under NOT, their opposite one.
   */
  double degree(double[] same, double[] opposite);

  /** Returns terms without which the degree is 0. */
  default IntStream needs() {
    return IntStream.empty();
  }

  /** A variable IS a term. */
  record Is(int term) implements Condition {
    @Override
    public double degree(double[] same, double[] opposite) {
      return same[term];
    }

    @Override
    public IntStream needs() {
      return IntStream.of(term);
    }
  }

  /** The complement. */
  record Not(Condition inner) implements Condition {
    @Override
    public double degree(double[] same, double[] opposite) {
      return 1 - inner.degree(/* same= */ opposite, /* opposite= */ same);
    }
  }

  /** Parts joined by AND, or by OR. */
  record Joined(List<Condition> parts, Norm norm, boolean conjunction) implements Condition {
    @Override
    public double degree(double[] same, double[] opposite) {
      double degree = parts.get(0).degree(same, opposite);
      for (int i = 1; i < parts.size(); i++) {
        degree = norm.apply(degree, parts.get(i).degree(same, opposite));
      }
      return degree;
    }

    @Override
    public IntStream needs() {
      return conjunction ? parts.stream().flatMapToInt(Condition::needs) : IntStream.empty();
    }
  }
}
