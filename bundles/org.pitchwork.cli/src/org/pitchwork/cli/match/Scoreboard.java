package org.pitchwork.cli.match;

import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.cli.Json;
import org.pitchwork.cli.Table;
import org.pitchwork.match.Match;
import org.pitchwork.match.statistics.Count;
import org.pitchwork.match.statistics.Statistics;
import org.pitchwork.sim.referee.Call;
import org.pitchwork.sim.settings.Words;

/** Shows how a match stands or ended. */
final class Scoreboard {
  private final Match match;

  Scoreboard(Match match) {
    this.match = match;
  }

  /** Returns one line, such as "blue 2 : 1 yellow, 312 s, second-half". */
  String line() {
    return String.format(
        Locale.ROOT,
        "blue %d : %d yellow, %.0f s, %s",
        match.referee().score(BLUE),
        match.referee().score(YELLOW),
        match.time(),
        Words.of(match.referee().message().stage()));
  }

  void print(PrintWriter out) {
    Statistics statistics = match.statistics();
    var table = new Table().row("", "blue", "yellow");
    for (Count count : Count.values()) {
      table.row(count.word(), cell(count, BLUE), cell(count, YELLOW));
      for (Call.Kind call : callsUnder(count)) {
        table.row(
            "  " + call.word(),
            "" + statistics.calls(BLUE).getOrDefault(call, 0),
            "" + statistics.calls(YELLOW).getOrDefault(call, 0));
      }
    }
    out.println(line());
    out.println();
    table.print(out);
  }

  Map<String, Object> json(double wallSeconds) {
    Statistics statistics = match.statistics();
    return Json.object(
        "score", byTeam(match.referee()::score),
        "simulated_seconds", match.time(),
        "wall_seconds", wallSeconds,
        "cycle_ms",
            Json.object(
                "p50",
                statistics.cycleMillis(50),
                "p99",
                statistics.cycleMillis(99),
                "max",
                statistics.cycleMillis(100)),
        "finished", match.referee().isMatchOver(),
        "counts", byTeam(team -> Words.byKey(statistics.counts(team))),
        "calls", byTeam(team -> Words.byKey(statistics.calls(team))));
  }

  private String cell(Count count, TeamColor team) {
    return Objects.toString(match.statistics().counts(team).get(count), "-");
  }

  private Set<Call.Kind> callsUnder(Count count) {
    var kinds = new TreeSet<Call.Kind>();
    for (Call call : match.referee().calls()) {
      if ((count == Count.FOULS && call.kind().isFoul())
          || (count == Count.BREACHES && call.kind().isBreach())) {
        kinds.add(call.kind());
      }
    }
    return kinds;
  }

  private static Map<String, Object> byTeam(Function<TeamColor, Object> value) {
    var both = new LinkedHashMap<String, Object>();
    for (TeamColor team : TeamColor.values()) {
      both.put(Words.of(team), value.apply(team));
    }
    return both;
  }
}
