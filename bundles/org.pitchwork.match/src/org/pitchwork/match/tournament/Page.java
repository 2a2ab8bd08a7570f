package org.pitchwork.match.tournament;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.match.plot.Markup;
import org.pitchwork.match.statistics.Count;

/** A tournament as one HTML page, with no script and nothing to fetch. */
public final class Page {
  private static final int MOST_LISTED = 1000;
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang='en'><head><meta charset='utf-8'>
      <meta name='viewport' content='width=device-width, initial-scale=1'>
      <title>Pitchwork tournament</title>
      <style>
      :root { color-scheme: light dark }
      body { font: 15px/1.45 system-ui, sans-serif; max-width: 44em; margin: 2em auto; padding: 0 1em }
      table { border-collapse: collapse; margin: 1em 0; font-variant-numeric: tabular-nums }
      th, td { padding: .2em 1.2em .2em 0; text-align: left; border-bottom: 1px solid #8884 }
      svg { display: block; margin: .8em 0; font-size: 13px }
      text { fill: currentColor }
      text.on { fill: #fff }
      </style></head><body>
      <h1>Pitchwork tournament</h1>\
      """;

  private Page() {}

  public static String of(Standings standings) {
    Plan plan = standings.plan();
    var html = new Markup().add(HEAD);
    html.add(
        "<p>%s of %s matches in Division %s, from seed %s, %s. Simulator: %s.</p>",
        standings.results().size(),
        standings.planned(),
        plan.division(),
        plan.firstSeed(),
        plan.duration() > 0 ? Math.round(plan.duration()) + " s each" : "played in full",
        plan.simulator().isEmpty() ? "realistic" : String.join(", ", plan.simulator()));
    table(html, standings.pairingTable());
    for (Standings.Pairing pairing : standings.pairings()) {
      if (!pairing.margins().isEmpty()) {
        html.add(
            "<h2>%s against %s</h2>%s%s",
            pairing.one(), pairing.other(), Charts.outcomes(pairing), Charts.margins(pairing));
      }
    }
    table(html.add("<h2>Form</h2>"), standings.formTable());
    if (!standings.offences().isEmpty()) {
      html.add(
          "<h2>Offences in a match</h2>%s",
          Charts.offences(standings.offences(), standings.forms()));
    }
    html.add(
        "<h2>Matches</h2><p><code>pitchwork play</code> repeats one, given its seed and"
            + " teams.</p>");
    table(html, matches(standings));
    if (standings.results().size() > MOST_LISTED) {
      html.add("<p>These are the first %s; the journals hold them all.</p>", MOST_LISTED);
    }
    return html.add("</body></html>").toString();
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

  private static void table(Markup html, List<List<String>> rows) {
    html.add("<table>");
    for (int i = 0; i < rows.size(); i++) {
      html.add("<tr>");
      for (String cell : rows.get(i)) {
        html.add(i == 0 ? "<th>%s</th>" : "<td>%s</td>", cell);
      }
      html.add("</tr>");
    }
    html.add("</table>");
  }
}
