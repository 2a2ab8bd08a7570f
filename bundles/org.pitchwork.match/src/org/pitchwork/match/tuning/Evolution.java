package org.pitchwork.match.tuning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.hipparchus.random.Well19937c;

/**
 * CMA-ES in the unit cube, a generation at a time. Hipparchus asks for one score after the other,
 * and cannot be saved. But its draws follow from the seed and the earlier generations' scores, so
 * running it again on those gives the next generation whole, here or after an interruption.
 */
final class Evolution {
  private final double[] start;
  private final double spread;
  private final int population;
  private final long seed;
  private final List<Double> scores = new ArrayList<>();
  private final List<double[]> candidates = new ArrayList<>();
  private double[] centre;

  /** {@code spread} is the first generation's standard deviation. */
  Evolution(double[] start, double spread, int population, long seed) {
    this.start = start.clone();
    this.spread = spread;
    this.population = population;
    this.seed = seed;
    centre = this.start;
    // The optimiser first scores the start, but steers by ranks within a generation alone.
    scores.add(-Double.MAX_VALUE);
    replay();
  }

  /** Returns Hansen's usual size of a generation. */
  static int usualPopulation(int dimensions) {
    return 4 + (int) (3 * Math.log(dimensions));
  }

  /** Returns the generation to score; it is empty once the optimiser sees nothing left to learn. */
  List<double[]> candidates() {
    return List.copyOf(candidates);
  }

  /** Takes the candidates' scores, of which more is better. */
  void advance(double[] newScores) {
    Arrays.stream(newScores).forEach(scores::add);
    replay();
  }

  /** Returns the distribution's mean. The best candidate so far is mostly the luckiest. */
  double[] centre() {
    return Arrays.stream(centre).map(place -> Math.max(0, Math.min(1, place))).toArray();
  }

  private void replay() {
    candidates.clear();
    Iterator<Double> known = scores.iterator();
    // The limit on generations also sets the damping, so it must not be the user's, which may grow.
    var optimiser =
        new CMAESOptimizer(Integer.MAX_VALUE, 0, true, 0, 0, new Well19937c(seed), true, null);
    optimiser.optimize(
        new MaxEval(scores.size() + population),
        new ObjectiveFunction(
            point -> {
              if (known.hasNext()) {
                return known.next();
              }
              candidates.add(point.clone());
              return 0;
            }),
        GoalType.MAXIMIZE,
        new InitialGuess(start),
        new SimpleBounds(filled(0), filled(1)),
        new CMAESOptimizer.Sigma(filled(spread)),
        new CMAESOptimizer.PopulationSize(population));
    int scored = Math.min(scores.size() / population, optimiser.getStatisticsMeanHistory().size());
    if (scored > 0) {
      centre = optimiser.getStatisticsMeanHistory().get(scored - 1).getRow(0);
    }
  }

  private double[] filled(double value) {
    return Arrays.stream(start).map(unused -> value).toArray();
  }
}
