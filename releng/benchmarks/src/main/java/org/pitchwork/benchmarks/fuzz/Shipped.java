package org.pitchwork.benchmarks.fuzz;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.pitchwork.cli.Cli;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.testkit.classpath.ClasspathPlugins;

/** The product's plugins and commands, in this process. */
final class Shipped {
  static final Plugins PLUGINS = Plugins.of(ClasspathPlugins.load());

  private Shipped() {}

  /** Returns what a command prints, or throws an {@link InputException} if it refuses its input. */
  static String run(Subcommand command, Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int exit =
        new Cli(List.of(command), "", new PrintWriter(out), new PrintWriter(err))
            .execute(Stream.of(arguments).map(String::valueOf).toList());
    if (exit == 2) {
      throw new InputException(err.toString());
    }
    if (exit != 0) {
      throw new AssertionError(err);
    }
    return out.toString();
  }

  /** The cycle turns a stage's exception into a status, so that is where to look for one. */
  static void requireSound(CycleReport report) {
    report
        .stages()
        .forEach(
            stage -> {
              if (stage.status().reason().matches("(?s).*\\w(Exception|Error)\\b.*")) {
                throw new AssertionError(stage);
              }
            });
  }
}
