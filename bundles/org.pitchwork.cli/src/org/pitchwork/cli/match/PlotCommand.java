package org.pitchwork.cli.match;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.cli.Outputs;
import org.pitchwork.cli.Progress;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.core.input.InputException;
import org.pitchwork.match.plot.Trace;
import org.pitchwork.recording.Playback;
import org.pitchwork.runtime.perception.TeamAxes;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Draws a stretch of a log or a recording. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=plot")
@Command(
    name = "plot",
    description =
        "Draw a stretch of a league log or a recording as an SVG picture, in vision's axes.",
    sortOptions = false,
    footer = {"%nExample:", "  pitchwork plot match.log.gz --from 200 --to 230 --out goal.svg"})
public final class PlotCommand implements Subcommand, Callable<Integer> {
  private static final double USUAL_SECONDS = 60;
  private static final double MOST_SECONDS = 3600;

  private final Plugins plugins;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "LOG", description = "Plain or gzipped.")
  private Path log;

  @Option(names = "--out", paramLabel = "FILE", required = true, description = "The picture.")
  private Path out;

  @Mixin private PlotOptions plotting = new PlotOptions();

  @Option(
      names = "--to",
      paramLabel = "S",
      description = "End it at this time; a minute after its start by default.")
  private Optional<Double> to = Optional.empty();

  @Activate
  public PlotCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public Integer call() {
    double from = plotting.from(to.orElse(Double.POSITIVE_INFINITY));
    double length = to.orElse(from + USUAL_SECONDS) - from;
    if (length > MOST_SECONDS) {
      throw new InputException("--to", 0, "a picture shows an hour at most");
    }
    Outputs.check(out, log);
    try (var playback = Playback.open(log, plugins);
        var progress = new Progress(spec.commandLine().getErr())) {
      plotting.write(trace(playback, from, length, progress), out);
    }
    return ExitCode.OK;
  }

  private static Trace trace(Playback playback, double from, double length, Progress progress) {
    double origin = playback.overview().start();
    Trace trace = new Trace(Field.DIVISION_B).countingFrom(origin);
    Optional<RefereeMessage> referee = Optional.empty();
    playback.seek(origin + from);
    for (var next = playback.next(); next.isPresent(); next = playback.next()) {
      CycleReport report = next.get();
      double share = (report.time() - origin - from) / length;
      if (share > 1) {
        break;
      }
      progress.show(share, () -> "drawing");
      for (Received<RefereeMessage> heard : report.inputs().referee()) {
        referee = Optional.of(heard.message());
      }
      if (report.world().isPresent() && trace.wants(report.time())) {
        add(trace, report, report.world().get(), referee);
      }
    }
    return trace;
  }

  private static void add(
      Trace trace, CycleReport report, World world, Optional<RefereeMessage> referee) {
    // Half a turn undoes itself, so the same conversion leads back to vision's axes.
    var axes = new TeamAxes(report.mirrored());
    var players = new ArrayList<Trace.Player>();
    for (Robot robot : world.ours()) {
      players.add(
          new Trace.Player(
              axes.of(robot), report.intents().getOrDefault(robot.id(), Intent.stand()).role()));
    }
    world.theirs().forEach(robot -> players.add(new Trace.Player(axes.of(robot), "")));
    trace.setField(world.field());
    trace.add(report.time(), world.ball().map(axes::of), players, referee);
  }
}
