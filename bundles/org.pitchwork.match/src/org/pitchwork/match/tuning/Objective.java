package org.pitchwork.match.tuning;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.match.statistics.Count;
import org.pitchwork.match.tournament.Plan;
import org.pitchwork.match.tournament.Result;
import org.pitchwork.match.tournament.Standings;

/** What a match is worth to a team: its lead in each count, times that count's weight. */
public record Objective(Map<Count, Double> weights) {
  /** The goal difference, which says more of a match than who won it. */
  public static final Objective GOALS = new Objective(Map.of(Count.GOALS, 1.0));

  public Objective {
    weights = new TreeMap<>(weights);
  }

  /** Returns the goal difference with further terms, each written COUNT=WEIGHT. */
  public static Objective parse(List<String> terms) {
    var counts = new LinkedHashMap<String, Count>();
    Stream.of(Count.values()).forEach(count -> counts.put(count.word(), count));
    var weights = new TreeMap<>(GOALS.weights);
    for (String term : terms) {
      String[] parts = term.split("=", 2);
      Count count = counts.get(parts[0].strip());
      if (count == null) {
        throw new InputException(
            "--weigh",
            0,
            "nothing is counted as '" + parts[0] + "'" + NearMatch.hint(parts[0], counts.keySet()));
      }
      double weight = parts.length == 2 ? Knob.number(parts[1]).orElse(Double.NaN) : Double.NaN;
      if (!(Math.abs(weight) <= 1000)) {
        throw new InputException(
            "--weigh", 0, "give a weight from -1000 to 1000, as in " + count.word() + "=0.1");
      }
      weights.put(count, weight);
    }
    return new Objective(weights);
  }

  /** Returns an entrant's mean over its opponents, for each seed of a finished tournament. */
  double[] bySeed(Standings standings, int entrant) {
    Plan plan = standings.plan();
    double[] scores = new double[plan.matches()];
    for (Result result : standings.results()) {
      if (result.involves(entrant)) {
        int round = (int) (result.fixture().seed() - plan.firstSeed());
        weights.forEach(
            (count, weight) ->
                scores[round] += weight * result.lead(entrant, count) / plan.opponents());
      }
    }
    return scores;
  }

  double mean(Standings standings, int entrant) {
    return Arrays.stream(bySeed(standings, entrant)).average().orElseThrow();
  }
}
