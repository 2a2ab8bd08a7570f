package org.pitchwork.match.report;

import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.match.Contest;
import org.pitchwork.match.statistics.Analysis;
import org.pitchwork.match.statistics.Count;
import org.pitchwork.match.statistics.Statistics;
import org.pitchwork.match.statistics.Stroke;
import org.pitchwork.sim.referee.Call;
import org.pitchwork.sim.settings.Words;

/** How a match stands or ended, in words and rows that every form of report shares. */
public record Scoresheet(Contest match) {
  /** Returns one line, such as "blue 2 : 1 yellow, 312 s, second-half". */
  public String line() {
    return String.format(
        Locale.ROOT,
        "blue %d : %d yellow, %.0f s, %s",
        match.referee().score(BLUE),
        match.referee().score(YELLOW),
        match.time(),
        Words.of(match.referee().message().stage()));
  }

  /** Returns the counts, as rows of text under a row of headings. */
  public List<List<String>> counts() {
    Statistics statistics = match.statistics();
    var rows = new ArrayList<List<String>>();
    rows.add(row("", Words::of));
    for (Count count : Count.values()) {
      rows.add(
          row(count.word(), team -> Objects.toString(statistics.counts(team).get(count), "-")));
      for (Call.Kind call : callsUnder(count)) {
        rows.add(
            row("  " + call.word(), team -> "" + statistics.calls(team).getOrDefault(call, 0)));
      }
    }
    rows.add(row("possession", team -> percent(statistics.analysis().possession(team))));
    return rows;
  }

  /** Returns a goal in words, such as "goal by blue, 4.2 s after a free-kick". */
  public static String describe(Analysis.Goal goal) {
    String after =
        goal.restart()
            .map(start -> ", " + seconds(goal.time() - start.time()) + " s after a " + start.kind())
            .orElse("");
    return "goal by " + Words.of(goal.team()) + after;
  }

  /**
   * Returns a kick with its time, such as "12.3 s: blue 3 passes from (1.20, -0.50) at 3.1 m/s".
   */
  public static String describe(Stroke stroke) {
    return seconds(stroke.time()) + " s: " + Words.of(stroke.team()) + " " + stroke.describe();
  }

  public static String seconds(double time) {
    return String.format(Locale.ROOT, "%.1f", time);
  }

  private static String percent(double share) {
    return Double.isNaN(share) ? "-" : Math.round(100 * share) + "%";
  }

  private static List<String> row(String heading, Function<TeamColor, String> cell) {
    return List.of(heading, cell.apply(BLUE), cell.apply(YELLOW));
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
}
