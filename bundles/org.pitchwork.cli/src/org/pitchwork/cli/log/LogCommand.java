package org.pitchwork.cli.log;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.cli.Json;
import org.pitchwork.cli.Progress;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.core.input.InputException;
import org.pitchwork.recording.RecordedCycle;
import org.pitchwork.recording.Recording;
import org.pitchwork.recording.survey.LogSummary;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.ssl.log.LogReader;
import org.pitchwork.ssl.log.LogRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Looks into league logs and recordings. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=log")
@Command(
    name = "log",
    description = "Look into a league log or a recording, or replay a recording.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {"%nExample:", "  pitchwork log info match.log.gz"})
public final class LogCommand implements Subcommand {
  private static final String ANY_LOG = "A league log or a recording, plain or gzipped.";
  private static final String RECORDING = "A recording that 'run' made.";

  private final Plugins plugins;

  @Spec private CommandSpec spec;

  @Activate
  public LogCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Command(
      name = "info",
      description = "Sum up what a log holds.",
      footer = {"%nExample:", "  pitchwork log info match.log.gz"})
  void info(
      @Parameters(paramLabel = "LOG", description = ANY_LOG) Path file,
      @Option(names = "--json", description = "Print JSON.") boolean json) {
    var summary = new LogSummary();
    try (LogReader log = LogReader.open(file)) {
      readAll(file, log, summary::add);
      var info = new LogInfo(file, log, summary);
      if (json) {
        Json.println(out(), info.json());
      } else {
        info.table().print(out());
      }
    }
  }

  @Command(
      name = "referee",
      description = "Print each change of the referee's command or stage as CSV.",
      footer = {"%nExample:", "  pitchwork log referee match.log.gz"})
  void referee(@Parameters(paramLabel = "LOG", description = ANY_LOG) Path file) {
    try (LogReader log = LogReader.open(file)) {
      readAll(file, log, new RefereeChanges(out()));
      log.damage().ifPresent(damage -> err().println("warning: " + file + " is " + damage));
    }
  }

  @Command(
      name = "show",
      description = "Print what the team saw, decided and sent in one cycle of a recording.",
      footer = {"%nExample:", "  pitchwork log show lab.log.gz --at 12.5"})
  void show(
      @Parameters(paramLabel = "RECORDING", description = RECORDING) Path file,
      @Option(
              names = "--at",
              paramLabel = "S",
              description = "The time, as 'run' printed it. Without it, the last cycle.")
          Optional<Double> time) {
    try (Recording recording = Recording.open(file)) {
      RecordedCycle shown = recording.next().orElseThrow();
      while (shown.report().time() < time.orElse(Double.POSITIVE_INFINITY)) {
        Optional<RecordedCycle> next = recording.next();
        if (next.isEmpty()) {
          break;
        }
        shown = next.get();
      }
      new CycleView(shown, out()).print();
    }
  }

  @Command(
      name = "replay",
      description = {
        "Run a recording's inputs through the team again, and compare the commands.",
        "Nothing is sent to any robot. Exits with 1 if a command differs."
      },
      footer = {
        "%nExamples:",
        "  pitchwork log replay lab.log.gz",
        "  pitchwork log replay lab.log.gz changed.toml"
      })
  int replay(
      @Parameters(paramLabel = "RECORDING", description = RECORDING) Path file,
      @Parameters(
              paramLabel = "SETUP",
              arity = "0..1",
              description = "A setup to use in place of the recorded one.")
          Optional<Path> setupFile) {
    Optional<Setup> setup = setupFile.map(path -> Setup.read(path, plugins));
    try (Recording recording = Recording.open(file)) {
      var check = new ReplayCheck();
      try (var progress = new Progress(err())) {
        check.run(recording, setup, plugins, progress);
      }
      recording.damage().ifPresent(damage -> err().println("warning: " + damage));
      return check.print(out()) ? ExitCode.OK : ExitCode.SOFTWARE;
    }
  }

  private void readAll(Path file, LogReader log, Consumer<LogRecord> sink) {
    try (var progress = new Progress(err())) {
      for (Optional<LogRecord> next = log.next(); next.isPresent(); next = log.next()) {
        sink.accept(next.get());
        progress.show(log.progress(), () -> "reading");
      }
    } catch (InputException e) {
      throw e.at(file.toString(), 0);
    }
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }

  private PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
