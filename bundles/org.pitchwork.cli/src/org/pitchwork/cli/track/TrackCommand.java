package org.pitchwork.cli.track;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.api.stage.Status;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.recording.survey.LogTracking;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Choice;
import org.pitchwork.runtime.setup.Setup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a tracker, or two, on a log. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=track")
@Command(
    name = "track",
    description = {
      "Track the robots and the ball in a league log, and print them as CSV.",
      "Rows are in metres and radians, in vision's own axes, and not predicted ahead."
    },
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  pitchwork track match.log.gz > tracks.csv",
      "  pitchwork track match.log.gz --compare plain"
    })
public final class TrackCommand implements Subcommand, Callable<Integer> {
  private static final int MOST_WARNINGS = 20;

  private final Plugins plugins;
  private final Set<String> warnings = new HashSet<>();

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "LOG", description = "A league log or a recording, plain or gzipped.")
  private Path log;

  @Option(names = "--tracker", paramLabel = "ID", description = "The setup's by default.")
  private Optional<String> tracker = Optional.empty();

  @Option(
      names = "--compare",
      paramLabel = "ID",
      description = "Run this tracker as well, and print how the two do in place of the rows.")
  private Optional<String> rival = Optional.empty();

  @Option(
      names = "--setup",
      paramLabel = "FILE",
      description = "A setup file with the tracker's settings.")
  private Optional<Path> setupFile = Optional.empty();

  @Option(
      names = "--tracked",
      description = "Read the log's tracked-vision stream in place of the cameras.")
  private boolean tracked;

  @Activate
  public TrackCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public Integer call() {
    Setup setup = setupFile.map(file -> Setup.read(file, plugins)).orElse(Setup.DEFAULT);
    var choices = new ArrayList<Choice>();
    choices.add(
        tracker.map(id -> choice(setup, id, "--tracker")).orElse(setup.choice(Slot.TRACKER)));
    rival.ifPresent(id -> choices.add(choice(setup, id, "--compare")));
    PrintWriter out = spec.commandLine().getOut();
    Optional<Comparison> comparison = rival.map(unused -> new Comparison(choices));
    Consumer<LogTracking.Moment> sink = comparison.isPresent() ? comparison.get() : new Rows(out);
    long moments = 0;
    try (var tracking = new LogTracking(withLog(setup), choices, plugins, this::warn)) {
      for (long step = 1; !tracking.finished(); step++) {
        List<LogTracking.Moment> complete = tracking.advance();
        complete.forEach(sink);
        moments += complete.size();
        // The reader of a pipe may have had enough. Asking flushes, so ask seldom.
        if (step % 100 == 0 && out.checkError()) {
          return ExitCode.SOFTWARE;
        }
      }
    }
    if (moments == 0) {
      String kind = tracked ? "tracked frames" : "camera frames";
      throw new InputException(log.toString(), 0, "holds no " + kind + "; see 'log info'");
    }
    comparison.ifPresent(both -> both.print(out));
    return out.checkError() ? ExitCode.SOFTWARE : ExitCode.OK;
  }

  /** The setup's settings go with its own tracker only. */
  private static Choice choice(Setup setup, String id, String flag) {
    Choice own = setup.choice(Slot.TRACKER);
    return own.id().equals(id) ? own : new Choice(id, Settings.defaults(), flag, 0);
  }

  private Setup withLog(Setup setup) {
    String stream = "[vision]\nuse = 'log'\nstream = '" + (tracked ? "tracked" : "raw") + "'";
    return setup
        .with(Slot.VISION, Setup.parse(stream, plugins).choice(Slot.VISION))
        .withLink(Slot.VISION, "log://" + log, plugins);
  }

  private void warn(Status status) {
    boolean news = warnings.size() < MOST_WARNINGS && warnings.add(status.reason());
    if (status.level() != Status.Level.OK && news) {
      spec.commandLine().getErr().println("warning: " + status.reason());
    }
  }
}
