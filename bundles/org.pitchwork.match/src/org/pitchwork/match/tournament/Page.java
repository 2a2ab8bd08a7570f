package org.pitchwork.match.tournament;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.pitchwork.match.plot.Html;
import org.pitchwork.match.statistics.Count;

/** A tournament as one HTML page, with no script and nothing to fetch. */
public final class Page {
  private static final int MOST_LISTED = 1000;

  private Page() {}

  /** Returns the page, with a link to each match that has one of its own beside it. */
  public static String of(Standings standings, Predicate<Fixture> hasPage) {
    Plan plan = standings.plan();
    var html = Html.begin("Pitchwork tournament");
    html.add(
        "<p>%s of %s matches in Division %s, from seed %s, %s. Simulator: %s.</p>",
        standings.results().size(),
        standings.planned(),
        plan.division(),
        plan.firstSeed(),
        plan.duration() > 0 ? Math.round(plan.duration()) + " s each" : "played in full",
        plan.simulator().isEmpty() ? "realistic" : String.join(", ", plan.simulator()));
    Html.table(html, standings.pairingTable());
    for (Standings.Pairing pairing : standings.pairings()) {
      if (!pairing.margins().isEmpty()) {
        html.add(
            "<h2>%s against %s</h2>%s%s",
            pairing.one(), pairing.other(), Charts.outcomes(pairing), Charts.margins(pairing));
      }
    }
    Html.table(html.add("<h2>Form</h2>"), standings.formTable());
    if (!standings.offences().isEmpty()) {
      html.add(
          "<h2>Offences in a match</h2>%s",
          Charts.offences(standings.offences(), standings.forms()));
    }
    html.add(
        "<h2>Matches</h2><p><code>pitchwork play</code> repeats one, given its seed and"
            + " teams, unless another program took part.</p>");
    Html.table(html, matches(standings));
    List<Fixture> linked =
        standings.results().stream()
            .limit(MOST_LISTED)
            .map(Result::fixture)
            .filter(hasPage)
            .toList();
    if (!linked.isEmpty()) {
      html.add("<h2>Analyses</h2><ul>");
      for (Fixture fixture : linked) {
        html.add(
            "<li><a href='%s.html'>Seed %s: %s against %s</a></li>",
            fixture.name(),
            fixture.seed(),
            standings.name(fixture.blue()),
            standings.name(fixture.yellow()));
      }
      html.add("</ul>");
    }
    if (standings.results().size() > MOST_LISTED) {
      html.add("<p>These are the first %s; the journals hold them all.</p>", MOST_LISTED);
    }
    return Html.end(html);
  }

  private static List<List<String>> matches(Standings standings) {
    var rows = new ArrayList<List<String>>();
    rows.add(List.of("seed", "blue", "yellow", "goals", "passes", "fouls", "stalls"));
    for (Result result : standings.results().stream().limit(MOST_LISTED).toList()) {
      Fixture fixture = result.fixture();
      var row =
          new ArrayList<>(
              List.of(
                  "" + fixture.seed(),
                  standings.name(fixture.blue()),
                  standings.name(fixture.yellow())));
      for (Count count : List.of(Count.GOALS, Count.PASSES, Count.FOULS, Count.STALLS)) {
        row.add(result.blue().count(count) + " : " + result.yellow().count(count));
      }
      rows.add(row);
    }
    return rows;
  }
}
