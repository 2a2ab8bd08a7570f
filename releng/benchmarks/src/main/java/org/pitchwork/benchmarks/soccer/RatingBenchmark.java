package org.pitchwork.benchmarks.soccer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.Match;
import org.pitchwork.match.statistics.Stroke;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;

/**
 * Holds the chances that the team gives its shots, passes and chips against what came of them, in
 * whole matches against the crossing team on drawn physics. Arguments: see {@link Cases}.
 */
public final class RatingBenchmark {
  /** The first that a cycle has set is its kick's: a pass is looked for only after a shot. */
  private static final List<String> KINDS = List.of("chip", "pass", "shot");

  private static final double[] EDGES = {0, 0.2, 0.4, 0.6, 0.8, 1.01};

  /** Seconds from the last cycle with an armed kicker within which the ball has left. */
  private static final double DELAY = 0.15;

  private record Rated(int robot, String kind, double chance) {}

  private record Tried(Rated rated, boolean succeeded) {}

  private RatingBenchmark() {}

  public static void main(String[] arguments) {
    Cases cases = Cases.of(arguments, 10);
    var tried = new ArrayList<Tried>();
    for (long seed : cases.seeds()) {
      tried.addAll(play(cases, seed));
    }
    System.out.println("kind  kicks  mean rating  succeeded");
    for (String kind : KINDS) {
      for (int bin = 1; bin < EDGES.length; bin++) {
        print(tried, kind, EDGES[bin - 1], EDGES[bin]);
      }
    }
  }

  private static List<Tried> play(Cases cases, long seed) {
    Settings physics = Settings.defaults().with(SimSettings.named("physics"), "seeded");
    var ratings = new TreeMap<Double, Rated>();
    try (var match = new Match(Division.B, physics, seed)) {
      match.join(TeamColor.BLUE, cases.setup(), cases.plugins());
      match.join(
          TeamColor.YELLOW,
          Setup.DEFAULT.with(SetupKeys.TREE, "soccer:crossing.xml"),
          cases.plugins());
      match.team(TeamColor.BLUE).orElseThrow().watchValues(true);
      match.onCycle(
          (team, report) ->
              rated(report)
                  .filter(unused -> team == TeamColor.BLUE)
                  .ifPresent(rated -> ratings.put(match.time(), rated)));
      match.begin().play(Double.POSITIVE_INFINITY);
      return match.statistics().analysis().strokes().stream()
          .filter(stroke -> stroke.team() == TeamColor.BLUE)
          .flatMap(stroke -> tried(stroke, ratings).stream())
          .toList();
    }
  }

  private static Optional<Rated> rated(CycleReport report) {
    Optional<Integer> kicker =
        report.intents().entrySet().stream()
            .filter(entry -> entry.getValue().kick().isPresent())
            .map(Map.Entry::getKey)
            .findFirst();
    return kicker.flatMap(
        robot ->
            KINDS.stream()
                .flatMap(
                    kind ->
                        report.values().stream()
                            .filter(value -> value.name().endsWith("soccer/" + kind + " chance"))
                            .map(value -> new Rated(robot, kind, value.value())))
                .findFirst());
  }

  private static Optional<Tried> tried(Stroke stroke, NavigableMap<Double, Rated> ratings) {
    return Optional.ofNullable(ratings.floorEntry(stroke.time()))
        .filter(
            entry ->
                stroke.time() - entry.getKey() < DELAY
                    && entry.getValue().robot() == stroke.robot())
        .map(Map.Entry::getValue)
        .map(
            rated ->
                new Tried(
                    rated,
                    stroke.outcome()
                        == (rated.kind().equals("shot")
                            ? Stroke.Outcome.GOAL
                            : Stroke.Outcome.ARRIVED)));
  }

  private static void print(List<Tried> all, String kind, double from, double to) {
    List<Tried> some =
        all.stream()
            .filter(
                it ->
                    it.rated().kind().equals(kind)
                        && it.rated().chance() >= from
                        && it.rated().chance() < to)
            .toList();
    if (!some.isEmpty()) {
      System.out.printf(
          Locale.ROOT,
          "%s  %5d  %11.2f  %9.2f%n",
          kind,
          some.size(),
          some.stream().mapToDouble(it -> it.rated().chance()).average().orElseThrow(),
          (double) some.stream().filter(Tried::succeeded).count() / some.size());
    }
  }
}
