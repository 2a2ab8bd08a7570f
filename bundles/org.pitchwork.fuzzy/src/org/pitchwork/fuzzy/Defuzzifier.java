package org.pitchwork.fuzzy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Turns the conclusions about one output into a number. This holds what never changes; a {@link
 * Workspace} holds the arrays of one inference, since the control cycle must not allocate.
 */
final class Defuzzifier {
  /** What an output is when no rule fires: a value, or what it was before. */
  record Fallback(double value, boolean keepsLast) {}

  /** A term sampled on the grid, and the cells outside which it is 0. */
  private static final class Samples {
    final double[] lower;
    final double[] upper;
    final int first;
    final int end;

    Samples(Grid grid, Term term) {
      lower = grid.sample(term::lower);
      upper = grid.sample(term::upper);
      var used = IntStream.range(0, upper.length).filter(i -> upper[i] > 0).summaryStatistics();
      first = used.getMin();
      end = used.getMax() + 1;
    }
  }

  /** The terms by ascending centre, and those centres. */
  private static final class Order {
    final int[] terms;
    final double[] centres;

    Order(List<Term> all, ToDoubleFunction<Term> centre) {
      terms =
          IntStream.range(0, all.size())
              .boxed()
              .sorted(Comparator.comparingDouble(i -> centre.applyAsDouble(all.get(i))))
              .mapToInt(i -> i)
              .toArray();
      centres = Arrays.stream(terms).mapToDouble(i -> centre.applyAsDouble(all.get(i))).toArray();
    }

    /** Gives the Sugeno terms their present values, and sorts again, by insertion. */
    void update(List<Term> all, double[] values) {
      for (int i = 0; i < terms.length; i++) {
        int term = terms[i];
        double centre = all.get(term).isComputed() ? values[term] : centres[i];
        int at = i;
        for (; at > 0 && centres[at - 1] > centre; at--) {
          terms[at] = terms[at - 1];
          centres[at] = centres[at - 1];
        }
        terms[at] = term;
        centres[at] = centre;
      }
    }
  }

  private final FuzzyVariable variable;
  private final Method method;
  private final Norm accumulation;
  private final Fallback fallback;
  private final Grid grid;
  private final Samples[] samples;
  private final boolean computed;

  Defuzzifier(FuzzyVariable variable, Method method, Norm accumulation, Fallback fallback) {
    this.variable = variable;
    this.method = method;
    this.accumulation = accumulation;
    this.fallback = fallback;
    List<Term> sampled = method == Method.COGS ? List.of() : variable.terms();
    grid = new Grid(variable.min(), variable.max(), sampled);
    samples = sampled.stream().map(term -> new Samples(grid, term)).toArray(Samples[]::new);
    computed = variable.terms().stream().anyMatch(Term::isComputed);
  }

  FuzzyVariable variable() {
    return variable;
  }

  /** One inference's accumulated set: a degree for each term under COGS, else for each cell. */
  final class Workspace {
    private final Order left = new Order(variable.terms(), Term::leftCentre);
    private final Order right = new Order(variable.terms(), Term::rightCentre);
    private final double[] values = new double[left.terms.length];
    private final int size = method == Method.COGS ? left.terms.length : grid.middles.length;
    private final double[] lower = new double[size];
    private final double[] upper = new double[size];
    private final double[] sortedLower = new double[left.terms.length];
    private final double[] sortedUpper = new double[left.terms.length];
    double low = fallback.value();
    double high = fallback.value();
    boolean fired;

    void clear() {
      Arrays.fill(lower, 0);
      Arrays.fill(upper, 0);
    }

    void add(Rule.Conclusion conclusion, double lowerDegree, double upperDegree) {
      int term = conclusion.term();
      double least = lowerDegree * conclusion.weight();
      double most = upperDegree * conclusion.weight();
      if (method == Method.COGS) {
        lower[term] = accumulation.apply(lower[term], least);
        upper[term] = accumulation.apply(upper[term], most);
        return;
      }
      Samples shape = samples[term];
      Norm activation = conclusion.activation();
      for (int i = shape.first; i < shape.end; i++) {
        lower[i] = accumulation.apply(lower[i], activation.apply(least, shape.lower[i]));
        upper[i] = accumulation.apply(upper[i], activation.apply(most, shape.upper[i]));
      }
    }

    void finish(double[] inputs, double[] results) {
      double least;
      double most;
      if (computed && !compute(inputs, results)) {
        least = Double.NaN;
        most = least;
      } else if (method == Method.COGS) {
        sortBy(left);
        least = TypeReduction.least(left.centres, sortedLower, sortedUpper);
        sortBy(right);
        most = TypeReduction.greatest(right.centres, sortedLower, sortedUpper);
      } else if (method == Method.COG) {
        least = TypeReduction.least(grid.middles, grid.weigh(lower), grid.weigh(upper));
        most = TypeReduction.greatest(grid.middles, lower, upper);
      } else {
        least = method.locate(grid, upper);
        most = least;
      }
      fired = !Double.isNaN(least);
      if (fired || !fallback.keepsLast()) {
        low = fired ? least : fallback.value();
        high = fired ? most : fallback.value();
      }
    }

    /** Works out the Sugeno terms that fire, and tells whether each gave a number. */
    private boolean compute(double[] inputs, double[] results) {
      for (int i = 0; i < values.length; i++) {
        Formula formula = variable.terms().get(i).formula();
        values[i] =
            formula == null
                ? variable.terms().get(i).centre()
                : upper[i] == 0 ? 0 : formula.value(inputs, results);
        if (!(Math.abs(values[i]) <= Tokens.LARGEST)) {
          return false;
        }
      }
      mergeEqual();
      left.update(variable.terms(), values);
      right.update(variable.terms(), values);
      return true;
    }

    /** Sugeno terms with one value are one singleton, on which their rules accumulate. */
    private void mergeEqual() {
      for (int i = 0; i < values.length; i++) {
        for (int j = i + 1; upper[i] > 0 && j < values.length; j++) {
          if (upper[j] > 0 && values[j] == values[i] && !isInterval(i) && !isInterval(j)) {
            lower[i] = accumulation.apply(lower[i], lower[j]);
            upper[i] = accumulation.apply(upper[i], upper[j]);
            lower[j] = 0;
            upper[j] = 0;
          }
        }
      }
    }

    private boolean isInterval(int term) {
      return variable.terms().get(term).isType2();
    }

    private void sortBy(Order order) {
      for (int i = 0; i < order.terms.length; i++) {
        sortedLower[i] = lower[order.terms[i]];
        sortedUpper[i] = upper[order.terms[i]];
      }
    }
  }
}
