package org.pitchwork.cli.match;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.cli.Json;
import org.pitchwork.cli.Table;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Contest;
import org.pitchwork.match.report.Scoresheet;
import org.pitchwork.match.statistics.Analysis;
import org.pitchwork.match.statistics.Statistics;
import org.pitchwork.match.statistics.Stroke;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.referee.Call;
import org.pitchwork.sim.settings.Draw;
import org.pitchwork.sim.settings.Words;

/** Shows how a match ended, as text or JSON. */
record Scoreboard(Contest match, double wallSeconds, Optional<String> abandoned) {
  void print(PrintWriter out) {
    var sheet = new Scoresheet(match);
    var table = new Table();
    sheet.counts().forEach(row -> table.row(row.toArray(String[]::new)));
    out.println(sheet.line());
    out.println();
    table.print(out);
    drawn().ifPresent(simulator -> printPhysics(simulator, out));
    List<Analysis.Goal> goals = match.statistics().analysis().goals();
    if (!goals.isEmpty()) {
      out.println();
    }
    for (Analysis.Goal goal : goals) {
      String kicks =
          goal.move().stream()
              .map(
                  kick ->
                      (kick.team() == goal.team() ? "" : Words.of(kick.team()) + " ")
                          + kick.robot())
              .collect(Collectors.joining(", "));
      out.println(
          Scoresheet.seconds(goal.time())
              + " s: "
              + Scoresheet.describe(goal)
              + (kicks.isEmpty() ? "" : "; kicked by " + kicks));
    }
  }

  /** Returns the result; {@code whole} adds every kick, restart and call. */
  Map<String, Object> json(boolean whole) {
    Statistics statistics = match.statistics();
    Analysis analysis = statistics.analysis();
    Map<String, Object> result =
        Json.object(
            "score", byTeam(match.referee()::score),
            "simulated_seconds", match.time(),
            "wall_seconds", wallSeconds,
            "cycle_ms",
                Json.object(
                    "p50", statistics.cycleMillis(50),
                    "p99", statistics.cycleMillis(99),
                    "max", statistics.cycleMillis(100)),
            "finished", match.referee().isMatchOver(),
            "abandoned", abandoned,
            "counts", byTeam(team -> Words.byKey(statistics.counts(team))),
            "calls", byTeam(team -> Words.byKey(statistics.calls(team))),
            "possession", byTeam(analysis::possession));
    drawn()
        .ifPresent(
            simulator -> {
              result.put("physics", Draw.values(simulator.settings()));
              result.put("kicker_factors", kickerFactors(simulator));
            });
    if (whole) {
      result.put("events", statistics.story(0));
      result.put(
          "analysis",
          Json.object(
              "goals", analysis.goals().stream().map(Scoreboard::json).toList(),
              "kicks", analysis.strokes().stream().map(Scoreboard::json).toList(),
              "restarts", analysis.restarts().stream().map(Scoreboard::json).toList(),
              "calls", match.referee().calls().stream().map(Scoreboard::json).toList()));
    }
    return result;
  }

  /** Returns the simulator, if it is ours and the seed drew its physics. */
  private Optional<Simulator> drawn() {
    return match.ownSimulator().filter(simulator -> Draw.isAskedBy(simulator.settings()));
  }

  private static void printPhysics(Simulator simulator, PrintWriter out) {
    out.print(System.lineSeparator() + "physics:");
    Draw.values(simulator.settings()).forEach((key, value) -> out.print(" " + key + "=" + value));
    out.println();
    out.println("kicker factors by id: " + kickerFactors(simulator));
  }

  private static List<Double> kickerFactors(Simulator simulator) {
    return IntStream.range(0, simulator.division().robots())
        .mapToObj(simulator::kickerFactor)
        .toList();
  }

  private static Map<String, Object> json(Analysis.Goal goal) {
    return Json.object(
        "t", rounded(goal.time()),
        "team", Words.of(goal.team()),
        "kicks", goal.move().stream().map(Scoreboard::json).toList(),
        "restart", goal.restart().map(Scoreboard::json));
  }

  private static Map<String, Object> json(Stroke kick) {
    return Json.object(
        "t", rounded(kick.time()),
        "team", Words.of(kick.team()),
        "robot", kick.robot(),
        "kind", Words.key(kick.kind()),
        "speed", rounded(kick.speed()),
        "chipped", kick.chipped(),
        "from", json(kick.from()),
        "to", json(kick.to()),
        "outcome", Words.key(kick.outcome()));
  }

  private static Map<String, Object> json(Analysis.Restart restart) {
    return Json.object(
        "t", rounded(restart.time()),
        "kind", restart.kind().replace('-', '_'),
        "team", restart.team().map(Words::of),
        "at", json(restart.spot()));
  }

  private static Map<String, Object> json(Call call) {
    return Json.object(
        "t", rounded(call.time()),
        "kind", Words.key(call.kind()),
        "foul", call.kind().isFoul(),
        "team", call.team().map(Words::of),
        "robot", call.robot().stream().boxed().findFirst(),
        "at", json(call.position()));
  }

  private static List<Double> json(Vec2 point) {
    return List.of(rounded(point.x()), rounded(point.y()));
  }

  private static double rounded(double value) {
    return Math.round(value * 1000) / 1000.0;
  }

  static Map<String, Object> byTeam(Function<TeamColor, Object> value) {
    var both = new LinkedHashMap<String, Object>();
    for (TeamColor team : TeamColor.values()) {
      both.put(Words.of(team), value.apply(team));
    }
    return both;
  }
}
