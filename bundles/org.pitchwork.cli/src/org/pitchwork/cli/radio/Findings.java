package org.pitchwork.cli.radio;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.OptionalDouble;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Status;
import org.pitchwork.cli.Table;
import org.pitchwork.runtime.RadioBench;
import org.pitchwork.runtime.report.NamedValue;
import org.pitchwork.runtime.report.StageReport;
import picocli.CommandLine.ExitCode;

/** Prints what a bench has learnt of a link and its robots. */
final class Findings {
  private Findings() {}

  /** Returns the exit code: 1 if the link is in trouble. */
  static int print(RadioBench bench, PrintWriter out) {
    StageReport radio = bench.report();
    boolean ok = radio.status().level() == Status.Level.OK;
    out.println(radio.plugin() + ": " + (ok ? "ok" : radio.status().reason()));
    for (NamedValue value : bench.values()) {
      out.println(
          String.format(Locale.ROOT, "%s: %.0f %s", value.name(), value.value(), value.unit())
              .strip());
    }
    if (bench.heard().isEmpty()) {
      out.println("No robot answered.");
    } else {
      var table = new Table().row("ROBOT", "BALL", "BATTERY", "KICKER", "SIGNAL");
      for (RobotFeedback robot : bench.heard()) {
        table.row(
            String.valueOf(robot.id()),
            robot.touchesBall() ? "yes" : "no",
            show("%.1f V", robot.battery(), 1),
            show("%.0f %%", robot.kickerCharge(), 100),
            show("%.0f dBm", robot.signal(), 1));
      }
      table.print(out);
    }
    out.flush();
    return ok ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private static String show(String format, OptionalDouble value, double factor) {
    return value.isPresent()
        ? String.format(Locale.ROOT, format, factor * value.getAsDouble())
        : "-";
  }
}
