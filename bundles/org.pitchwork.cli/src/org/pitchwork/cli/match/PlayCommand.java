package org.pitchwork.cli.match;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.cli.Json;
import org.pitchwork.cli.Outputs;
import org.pitchwork.cli.Progress;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.match.Match;
import org.pitchwork.match.MatchRecorder;
import org.pitchwork.match.plot.Trace;
import org.pitchwork.match.scenario.ScenarioWriter;
import org.pitchwork.match.statistics.Count;
import org.pitchwork.match.statistics.Statistics;
import org.pitchwork.runtime.plugins.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Plays one simulated match, as fast as it can. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=play")
@Command(
    name = "play",
    description = "Play a simulated match, as fast as it runs. The same seed gives the same match.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  pitchwork play --seed 7 --blue my-team.toml --record match.log.gz",
      "  pitchwork play --seed 7 --duration 90 --events --plot last-minute.svg --from 30"
    })
public final class PlayCommand implements Subcommand, Callable<Integer> {
  private static final int MOST_WARNINGS = 5;

  private final Plugins plugins;

  @Spec private CommandSpec spec;

  @Option(names = "--seed", paramLabel = "N", description = "Decides all noise; 1 by default.")
  private long seed = 1;

  @Mixin private SimulatorOptions simulator = new SimulatorOptions();

  @Option(names = "--blue", paramLabel = "SETUP", description = "Blue's setup file.")
  private Path blue = Path.of(Setups.DEFAULT);

  @Option(names = "--yellow", paramLabel = "SETUP", description = "Yellow's setup file.")
  private Path yellow = Path.of(Setups.DEFAULT);

  @Option(
      names = "--record",
      paramLabel = "FILE",
      description = "Write a league log; gzipped if the name ends in .gz.")
  private Optional<Path> record = Optional.empty();

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw the match as an SVG picture.")
  private Optional<Path> plot = Optional.empty();

  @Mixin private PlotOptions plotting = new PlotOptions();

  @Option(
      names = "--save-scenario",
      paramLabel = "FILE",
      description = "Save the last moment as a scenario file.")
  private Optional<Path> scenario = Optional.empty();

  @Option(names = "--events", description = "List every kick and call, with its time.")
  private boolean events;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Activate
  public PlayCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public Integer call() throws IOException {
    double duration = simulator.duration();
    double plotFrom = plotting.from(duration);
    Stream.of(plot, scenario, record)
        .flatMap(Optional::stream)
        .forEach(file -> Outputs.check(file, blue, yellow));
    try (var match = new Match(simulator.division, simulator.settings(), seed)) {
      match.join(TeamColor.BLUE, Setups.read(blue, plugins), plugins);
      match.join(TeamColor.YELLOW, Setups.read(yellow, plugins), plugins);
      match.referee().setName(TeamColor.BLUE, Setups.name(blue));
      match.referee().setName(TeamColor.YELLOW, Setups.name(yellow));
      Optional<Trace> trace = plot.map(file -> Trace.of(match, plotFrom));
      long start = System.nanoTime();
      play(match.begin(), duration);
      report(match, (System.nanoTime() - start) / 1e9);
      trace.ifPresent(drawn -> plotting.write(drawn, plot.orElseThrow()));
      scenario.ifPresent(file -> Outputs.write(file, ScenarioWriter.text(match.simulator())));
    }
    return ExitCode.OK;
  }

  private void play(Match match, double duration) throws IOException {
    var scoreboard = new Scoreboard(match);
    try (var progress = new Progress(spec.commandLine().getErr());
        MatchRecorder recorder =
            record.map(file -> new MatchRecorder(match.simulator(), file)).orElse(null)) {
      while (!match.isOverBy(duration)) {
        match.step();
        if (recorder != null) {
          recorder.catchUp();
        }
        progress.show(match.shareDone(duration), scoreboard::line);
      }
    }
  }

  private void report(Match match, double wallSeconds) {
    PrintWriter out = spec.commandLine().getOut();
    Statistics statistics = match.statistics();
    statistics.events().stream()
        .filter(event -> event.count() == Count.SAFETY_STOPS)
        .limit(MOST_WARNINGS)
        .forEach(
            event ->
                spec.commandLine()
                    .getErr()
                    .printf(
                        Locale.ROOT, "warning: at %.2f s %s%n", event.time(), event.describe()));
    if (json) {
      var result = new Scoreboard(match).json(wallSeconds);
      if (events) {
        result.put("events", statistics.story(0));
      }
      Json.println(out, result);
      return;
    }
    if (events) {
      statistics.story(0).forEach(out::println);
      out.println();
    }
    new Scoreboard(match).print(out);
    out.printf(
        Locale.ROOT,
        "%n%.1f s of wall time, %.0f times real time; a team's cycle took %.2f ms, %.2f at p99%n",
        wallSeconds,
        match.time() / wallSeconds,
        statistics.cycleMillis(50),
        statistics.cycleMillis(99));
  }
}
