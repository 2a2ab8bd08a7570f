package org.pitchwork.match.report;

import static org.pitchwork.match.report.Scoresheet.seconds;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.match.Contest;
import org.pitchwork.match.plot.Html;
import org.pitchwork.match.plot.Markup;
import org.pitchwork.match.plot.ShotMap;
import org.pitchwork.match.statistics.Analysis;
import org.pitchwork.match.statistics.Stroke;
import org.pitchwork.sim.referee.Referee;
import org.pitchwork.sim.settings.Words;

/** The analysis of one match as an HTML page. */
public final class MatchPage {
  /** Seconds before a goal's first kick at which to start looking. */
  private static final double LEAD_IN = 1;

  private final Contest match;
  private final Analysis analysis;
  private final Optional<Path> log;
  private final Markup html;

  private MatchPage(Contest match, Optional<Path> log) {
    this.match = match;
    this.log = log;
    analysis = match.statistics().analysis();
    Referee referee = match.referee();
    html =
        Html.begin(
            referee.name(TeamColor.BLUE)
                + " "
                + referee.score(TeamColor.BLUE)
                + " : "
                + referee.score(TeamColor.YELLOW)
                + " "
                + referee.name(TeamColor.YELLOW));
  }

  /** Returns the page; {@code log} is the match's recording, if it has one. */
  public static String of(Contest match, Optional<Path> log) {
    return new MatchPage(match, log).write();
  }

  private String write() {
    var sheet = new Scoresheet(match);
    html.add("<p>Division %s: %s.", match.referee().division(), sheet.line());
    match.abandoned().ifPresent(reason -> html.add("Abandoned: %s.", reason));
    if (log.isPresent()) {
      html.add("To see any time on this page:<br><code>%s</code></p>", opening("SECONDS"));
    } else {
      html.add("Record the match, and the workbench can open any time on this page.</p>");
    }
    Html.table(html, sheet.counts());
    html.add(
        "<h2>Shots</h2><p>Blue attacks to the right. Filled dots scored, and each line ends at the"
            + " next touch.</p>%s",
        ShotMap.of(match.referee().field(), analysis.strokes()));
    strokes("shots", Stroke.Kind.SHOT);
    goals();
    html.add("<h2>Passes</h2>");
    Html.table(html, outcomes());
    strokes("passes", Stroke.Kind.PASS);
    restarts();
    offences();
    return Html.end(html);
  }

  private void goals() {
    html.add("<h2>Goals</h2>%s", analysis.goals().isEmpty() ? "None." : "");
    for (Analysis.Goal goal : analysis.goals()) {
      html.add("<h3>%s s: %s</h3><ol>", seconds(goal.time()), Scoresheet.describe(goal));
      goal.move().forEach(stroke -> html.add("<li>%s</li>", Scoresheet.describe(stroke)));
      html.add("</ol>");
      double start = goal.move().isEmpty() ? goal.time() : goal.move().get(0).time();
      if (log.isPresent()) {
        html.add("<code>%s</code>", opening(seconds(Math.max(0, start - LEAD_IN))));
      }
    }
  }

  private List<List<String>> outcomes() {
    var rows = new ArrayList<List<String>>();
    rows.add(List.of("team", "kind", "played", "arrived", "lost", "other"));
    for (TeamColor team : TeamColor.values()) {
      for (boolean chipped : new boolean[] {false, true}) {
        List<Stroke.Outcome> all =
            analysis.strokes().stream()
                .filter(
                    s -> s.kind() == Stroke.Kind.PASS && s.team() == team && s.chipped() == chipped)
                .map(Stroke::outcome)
                .toList();
        int arrived = Collections.frequency(all, Stroke.Outcome.ARRIVED);
        int lost =
            Collections.frequency(all, Stroke.Outcome.INTERCEPTED)
                + Collections.frequency(all, Stroke.Outcome.SAVED);
        rows.add(
            List.of(
                Words.of(team),
                chipped ? "chipped" : "flat",
                "" + all.size(),
                "" + arrived,
                "" + lost,
                "" + (all.size() - arrived - lost)));
      }
    }
    return rows;
  }

  private void strokes(String name, Stroke.Kind kind) {
    folded(
        name,
        List.of("seconds", "kick", "outcome"),
        analysis.strokes().stream()
            .filter(stroke -> stroke.kind() == kind)
            .map(
                s ->
                    List.of(
                        seconds(s.time()),
                        Words.of(s.team()) + " " + s.describe(),
                        Words.of(s.outcome())))
            .toList());
  }

  private void restarts() {
    html.add("<h2>Restarts</h2>");
    var rows = new ArrayList<List<String>>();
    for (Analysis.Restart restart : analysis.restarts()) {
      boolean scored =
          analysis.goals().stream().anyMatch(goal -> goal.restart().equals(Optional.of(restart)));
      rows.add(
          List.of(
              seconds(restart.time()),
              restart.kind() + restart.team().map(team -> " " + Words.of(team)).orElse(""),
              analysis
                  .firstKick(restart)
                  .map(kick -> kick.describe() + "; " + Words.of(kick.outcome()))
                  .orElse("none"),
              scored ? "goal" : ""));
    }
    folded("restarts", List.of("seconds", "restart", "first kick", "led to"), rows);
  }

  private void offences() {
    html.add("<h2>Fouls and other offences</h2>");
    var rows = new ArrayList<List<String>>();
    rows.add(List.of("seconds", "call"));
    analysis.offences().forEach(call -> rows.add(List.of(seconds(call.time()), call.describe())));
    if (rows.size() == 1) {
      html.add("None.");
    } else {
      Html.table(html, rows);
    }
  }

  private void folded(String name, List<String> headings, List<List<String>> rows) {
    html.add("<details><summary>All %s %s</summary>", rows.size(), name);
    Html.table(html, Stream.concat(Stream.of(headings), rows.stream()).toList());
    html.add("</details>");
  }

  private String opening(String time) {
    String file = log.orElseThrow().toString();
    // The line is for pasting into a shell, where the name must stay one word.
    String word = file.matches("[\\w./][\\w./-]*") ? file : "'" + file.replace("'", "'\\''") + "'";
    return "pitchwork workbench --replay " + word + " --at " + time;
  }
}
