package org.pitchwork.cli.match;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.pitchwork.cli.Json;
import org.pitchwork.cli.Outputs;
import org.pitchwork.cli.Table;
import org.pitchwork.match.statistics.Count;
import org.pitchwork.match.tournament.Page;
import org.pitchwork.match.tournament.Share;
import org.pitchwork.match.tournament.Standings;
import org.pitchwork.sim.settings.Words;

/** Shows standings as text, JSON and a page. */
record TournamentReport(Standings standings) {
  void print(PrintWriter out, boolean json) {
    if (json) {
      Json.println(out, json());
      return;
    }
    out.println(standings.results().size() + " of " + standings.planned() + " matches");
    for (List<List<String>> rows : List.of(standings.pairingTable(), standings.formTable())) {
      var table = new Table();
      rows.forEach(row -> table.row(row.toArray(String[]::new)));
      out.println();
      table.print(out);
    }
  }

  /** Writes what a command prints, without and with --json, into a folder that exists. */
  static void save(Path folder, BiConsumer<PrintWriter, Boolean> printer) {
    for (boolean json : new boolean[] {false, true}) {
      var text = new StringWriter();
      printer.accept(new PrintWriter(text), json);
      Outputs.write(folder.resolve(json ? "report.json" : "report.txt"), text.toString());
    }
  }

  /** Writes all three forms into a folder that exists, and returns the page. */
  Path save(Path folder) {
    save(folder, this::print);
    Path page = folder.resolve("report.html");
    Outputs.write(
        page, Page.of(standings, match -> Files.exists(folder.resolve(match.name() + ".html"))));
    return page;
  }

  private Map<String, Object> json() {
    return Json.object(
        "format", 1,
        "played", standings.results().size(),
        "planned", standings.planned(),
        "pairings", standings.pairings().stream().map(TournamentReport::json).toList(),
        "teams", standings.forms().stream().map(this::json).toList());
  }

  static Map<String, Object> json(Standings.Pairing pairing) {
    return Json.object(
        "team", pairing.one(),
        "against", pairing.other(),
        "won", pairing.wins().hits(),
        "drawn", pairing.draws().hits(),
        "lost", pairing.losses().hits(),
        "wins", json(pairing.wins()),
        "goal_differences", pairing.margins());
  }

  private Map<String, Object> json(Standings.Form form) {
    var means = new LinkedHashMap<String, Double>();
    for (Count count : Count.values()) {
      means.put(Words.key(count), form.mean(count));
    }
    var offences = new LinkedHashMap<String, Double>();
    standings.offences().forEach(kind -> offences.put(Words.key(kind), form.mean(kind)));
    return Json.object(
        "name", form.name(),
        "matches", form.matches().size(),
        "means", means,
        "offences", offences,
        "passes_arrived", json(form.passes()),
        "placements_succeeded", json(form.placements()));
  }

  private static Map<String, Object> json(Share share) {
    return Json.object("share", share.value(), "low", share.low(), "high", share.high());
  }
}
