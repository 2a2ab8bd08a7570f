package org.pitchwork.cli.run;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.pitchwork.calibration.Advice;
import org.pitchwork.calibration.Findings;
import org.pitchwork.calibration.Hidden;
import org.pitchwork.calibration.fit.Figure;
import org.pitchwork.cli.Json;
import org.pitchwork.cli.Table;
import org.pitchwork.sim.Simulator;

/** Shows what a calibration found, as text or JSON, beside the truth if that is our simulator's. */
record CalibrationReport(
    Findings findings, Advice advice, Optional<Path> written, Optional<Simulator> simulator) {
  void print(PrintWriter out, boolean json) {
    if (json) {
      Json.println(out, json());
    } else if (!findings.readings().isEmpty()) {
      out.printf(
          Locale.ROOT, "Robot %d, measured in %.0f s%n%n", findings.robot(), findings.seconds());
      var table = new Table();
      List<List<String>> rows = findings.rows();
      for (int i = 0; i < rows.size(); i++) {
        var row = new ArrayList<>(rows.get(i));
        if (simulator.isPresent()) {
          row.add(
              2,
              i == 0
                  ? "True"
                  : String.format(
                      Locale.ROOT, "%.3f", truth(findings.sought().get(i - 1)).orElseThrow()));
        }
        table.row(row.toArray(String[]::new));
      }
      table.print(out);
      out.println();
      advice.lines().forEach(out::println);
    }
    out.flush();
  }

  private Optional<Double> truth(Figure figure) {
    return simulator.map(own -> Hidden.value(figure, own, findings.robot()));
  }

  private Map<String, Object> json() {
    var figures = new LinkedHashMap<String, Object>();
    findings
        .readings()
        .forEach(
            (figure, reading) ->
                figures.put(
                    figure.key(),
                    Json.object(
                        "value",
                        reading.value(),
                        "unit",
                        figure.unit(),
                        "trials",
                        reading.trials(),
                        "at_least",
                        reading.atLeast(),
                        "true",
                        truth(figure))));
    var setup = new LinkedHashMap<String, Object>();
    advice.lines().forEach(line -> setup.put(line.path(), line.value()));
    return Json.object(
        "robot",
        findings.robot(),
        "seconds",
        findings.seconds(),
        "figures",
        figures,
        "missing",
        findings.missing().stream().map(Figure::key).toList(),
        "trouble",
        findings.trouble(),
        "setup",
        setup,
        "written",
        written.map(Path::toString));
  }
}
