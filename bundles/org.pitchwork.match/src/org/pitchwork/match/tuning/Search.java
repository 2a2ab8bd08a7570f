package org.pitchwork.match.tuning;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pitchwork.core.input.InputException;
import org.pitchwork.match.tournament.Plan;

/**
 * What to search, and how hard.
 *
 * @param population candidates in a generation
 * @param matches for each candidate and opponent, on seeds that the whole generation shares
 * @param spread the first generation's standard deviation, as a share of each range
 * @param confirmations fresh seeds on which the winner and the start meet each opponent
 */
public record Search(
    Original original,
    List<Axis> axes,
    List<Path> opponents,
    Objective objective,
    long seed,
    int generations,
    int population,
    int matches,
    double spread,
    int confirmations) {
  /** With fewer, a fair coin wins every seed too often for a 95% interval to mean anything. */
  private static final int FEWEST_CONFIRMATIONS = 6;

  /** Checks the numbers, and takes the usual population for 0. */
  public Search {
    population = population == 0 ? Evolution.usualPopulation(axes.size()) : population;
    require("--generations", generations, 1, 1000);
    require("--population", population, 4, 1000);
    require(
        "--matches", matches, 1, Math.floorDiv(Plan.MOST_FIXTURES, population * opponents.size()));
    require("--spread", spread, 0.01, 1);
    require(
        "--confirm",
        confirmations,
        FEWEST_CONFIRMATIONS,
        Math.floorDiv(Plan.MOST_FIXTURES, 2 * opponents.size()));
  }

  /** Returns how many matches it plays in all. */
  long size() {
    return ((long) generations * population * matches + 2L * confirmations) * opponents.size();
  }

  /** Returns the first seed that so many generations have not used. */
  long seedAfter(int played) {
    return seed + (long) played * matches;
  }

  /** Returns the values at a point of the unit cube, by key. */
  Map<String, Double> valuesAt(double[] point) {
    var values = new LinkedHashMap<String, Double>();
    for (int i = 0; i < point.length; i++) {
      values.put(axes.get(i).knob().key(), axes.get(i).valueAt(point[i]));
    }
    return values;
  }

  private static void require(String flag, double value, double min, double max) {
    if (!(value >= min && value <= max)) {
      throw new InputException(
          flag, 0, "must be from " + Knob.plain(min) + " to " + Knob.plain(max));
    }
  }
}
