package org.pitchwork.cli.match;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.pitchwork.cli.Json;
import org.pitchwork.cli.Table;
import org.pitchwork.match.tournament.Plan;
import org.pitchwork.match.tuning.Axis;
import org.pitchwork.match.tuning.Estimate;
import org.pitchwork.match.tuning.Knob;
import org.pitchwork.match.tuning.Objective;
import org.pitchwork.match.tuning.Search;
import org.pitchwork.match.tuning.Verdict;
import org.pitchwork.sim.settings.Words;

/** Shows the outcome of a search as text and JSON. */
record TuneReport(Search search, Verdict verdict) {
  static void list(List<Knob> knobs, PrintWriter out, boolean json) {
    if (json) {
      Json.println(
          out,
          knobs.stream()
              .map(
                  knob ->
                      Json.object(
                          "key",
                          knob.key(),
                          "value",
                          knob.value(),
                          "whole",
                          knob.whole(),
                          "min",
                          knob.min(),
                          "max",
                          knob.max(),
                          "about",
                          knob.about()))
              .toList());
      return;
    }
    var table = new Table();
    knobs.forEach(knob -> table.row(knob.key(), Knob.plain(knob.value()), knob.about()));
    table.print(out);
  }

  void print(PrintWriter out, boolean json) {
    if (json) {
      Json.println(out, json());
      return;
    }
    var values = new Table().row("key", "start", "tuned", "range");
    for (Axis axis : search.axes()) {
      values.row(
          axis.knob().key(),
          Knob.plain(axis.knob().value()),
          Knob.plain(verdict.valueOf(axis)),
          Knob.plain(axis.low()) + " to " + Knob.plain(axis.high()));
    }
    values.print(out);
    out.println();
    var pairings = new Table();
    verdict.standings().pairingTable().forEach(row -> pairings.row(row.toArray(String[]::new)));
    pairings.print(out);
    out.println();
    Plan plan = verdict.standings().plan();
    out.println(
        "Gain in a match over the start, on "
            + plan.matches()
            + " fresh seeds from "
            + plan.firstSeed()
            + " (95% interval):");
    out.println("  goal difference  " + verdict.goals());
    if (!search.objective().equals(Objective.GOALS)) {
      out.println("  weighed score    " + verdict.gain());
    }
    out.println(verdict.sentence());
    out.println("The tuned setup is " + verdict.setup());
  }

  void save(Path folder) {
    TournamentReport.save(folder, this::print);
  }

  private Map<String, Object> json() {
    return Json.object(
        "format", 1,
        "finding", Words.key(verdict.finding()),
        "setup", verdict.setup().toString(),
        "values", search.axes().stream().map(this::json).toList(),
        "gain", json(verdict.gain()),
        "goal_gain", json(verdict.goals()),
        "first_seed", verdict.standings().plan().firstSeed(),
        "pairings", verdict.standings().pairings().stream().map(TournamentReport::json).toList());
  }

  private Map<String, Object> json(Axis axis) {
    return Json.object(
        "key",
        axis.knob().key(),
        "start",
        axis.knob().value(),
        "tuned",
        verdict.valueOf(axis),
        "low",
        axis.low(),
        "high",
        axis.high());
  }

  private static Map<String, Object> json(Estimate estimate) {
    return Json.object("mean", estimate.mean(), "low", estimate.low(), "high", estimate.high());
  }
}
