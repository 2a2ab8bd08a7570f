package org.pitchwork.cli.match;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.cli.Outputs;
import org.pitchwork.cli.Progress;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.match.Contest;
import org.pitchwork.match.Match;
import org.pitchwork.match.WarmUp;
import org.pitchwork.match.outside.Arrangement;
import org.pitchwork.match.outside.Contender;
import org.pitchwork.match.outside.Setups;
import org.pitchwork.match.plot.Trace;
import org.pitchwork.match.scenario.ScenarioWriter;
import org.pitchwork.match.statistics.Statistics;
import org.pitchwork.runtime.plugins.Plugins;
import picocli.CommandLine.Command;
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
      "  pitchwork play --seed 7 --duration 90 --events --plot last-minute.svg --from 30",
      "  pitchwork play --yellow rivals.toml --record match.log.gz --report match.html"
    })
public final class PlayCommand implements Subcommand, Callable<Integer> {

  private final Plugins plugins;

  @Spec private CommandSpec spec;

  @Option(names = "--seed", paramLabel = "N", description = "Decides all noise; 1 by default.")
  private long seed = 1;

  @Mixin private SimulatorOptions simulator = new SimulatorOptions();

  @Option(
      names = "--blue",
      paramLabel = "SETUP",
      description = "Blue's setup file, or an outside team's.")
  private Path blue = Path.of(Setups.DEFAULT);

  @Option(names = "--yellow", paramLabel = "SETUP", description = "The same for yellow.")
  private Path yellow = Path.of(Setups.DEFAULT);

  @Mixin private PatienceOption patience = new PatienceOption();
  @Mixin private ResultOptions results = new ResultOptions();

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw the match as an SVG picture.")
  private Optional<Path> plot = Optional.empty();

  @Mixin private PlotOptions plotting = new PlotOptions();

  @Option(
      names = "--save-scenario",
      paramLabel = "FILE",
      description = "Save the last moment as a scenario file.")
  private Optional<Path> scenario = Optional.empty();

  @Activate
  public PlayCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public Integer call() {
    double duration = simulator.duration();
    double plotFrom = plotting.from(duration);
    results.check(blue, yellow);
    Stream.of(plot, scenario)
        .flatMap(Optional::stream)
        .forEach(file -> Outputs.check(file, blue, yellow));
    var arrangement =
        new Arrangement(
            simulator.division(),
            simulator.settings(),
            Optional.empty(),
            patience.seconds(),
            plugins);
    var teams = new EnumMap<TeamColor, Contender>(TeamColor.class);
    teams.put(TeamColor.BLUE, team(blue));
    teams.put(TeamColor.YELLOW, team(yellow));
    teams.values().stream()
        .filter(Contender.Ours.class::isInstance)
        .findFirst()
        .ifPresent(team -> WarmUp.before(duration, ((Contender.Ours) team).setup(), plugins));
    try (var guard = results.guard();
        var progress = new Progress(spec.commandLine().getErr());
        Contest contest = arrangement.meet(teams, seed, Optional.empty(), progress::println)) {
      Optional<Trace> trace = plot.map(file -> Trace.of((Match) contest, plotFrom));
      Scoreboard board = results.play(contest, duration, progress, false);
      int exit = results.tell(board, Optional.empty(), Map.of(), spec.commandLine());
      if (!results.json) {
        tellSpeed(board);
      }
      trace.ifPresent(drawn -> plotting.write(drawn, plot.orElseThrow()));
      scenario.ifPresent(
          file -> Outputs.write(file, ScenarioWriter.text(((Match) contest).simulator())));
      return exit;
    }
  }

  /** A picture and a scenario come from a match that is all in this process. */
  private Contender team(Path file) {
    return plot.isPresent() || scenario.isPresent()
        ? Setups.ours(
            file,
            plugins,
            "leave out --plot and --save-scenario, and use 'pitchwork plot' on the recording")
        : Setups.team(file, plugins);
  }

  private void tellSpeed(Scoreboard board) {
    PrintWriter out = spec.commandLine().getOut();
    Statistics statistics = board.match().statistics();
    out.printf(
        Locale.ROOT,
        "%n%.1f s of wall time, %.1f times real time",
        board.wallSeconds(),
        board.match().time() / board.wallSeconds());
    if (!Double.isNaN(statistics.cycleMillis(50))) {
      out.printf(
          Locale.ROOT,
          "; a team's cycle took %.2f ms, %.2f at p99",
          statistics.cycleMillis(50),
          statistics.cycleMillis(99));
    }
    out.println();
    out.flush();
  }
}
