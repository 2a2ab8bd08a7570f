package org.pitchwork.cli.match;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.cli.Progress;
import org.pitchwork.core.input.InputException;
import org.pitchwork.match.outside.Arrangement;
import org.pitchwork.match.outside.Contender;
import org.pitchwork.match.outside.Setups;
import org.pitchwork.match.serve.Endpoints;
import org.pitchwork.match.serve.Server;
import org.pitchwork.match.serve.Terms;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.ssl.server.SimulatorControlService;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs one match for teams that connect over the league's protocols. */
@Command(
    name = "serve",
    description =
        "Offer the simulator and referee over the league's protocols. The match"
            + " begins when every outside team has sent a command.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  pitchwork sim serve --yellow default",
      "  pitchwork sim serve --lock-step --yellow default --record match.log.gz",
      "  pitchwork sim serve --listen 0.0.0.0 --vision 224.5.23.2:10020 --referee 224.5.23.1:10003"
    })
final class ServeCommand implements Callable<Integer> {

  @Spec private CommandSpec spec;

  @Option(
      names = "--blue",
      paramLabel = "SETUP",
      description = "Play blue here, with this setup file or 'default'.")
  private Optional<Path> blue = Optional.empty();

  @Option(names = "--yellow", paramLabel = "SETUP", description = "The same for yellow.")
  private Optional<Path> yellow = Optional.empty();

  @Mixin private EndpointOptions network = new EndpointOptions();

  @Option(names = "--no-referee", description = "Leave the game to your own game controller.")
  private boolean unrefereed;

  @Option(names = "--no-wait", description = "Begin at once, without waiting for the teams.")
  private boolean impatient;

  @Option(
      names = "--lock-step",
      description =
          "Go on only when each outside team has answered. Also offers the synchronous protocol, on the teams' ports over TCP.")
  private boolean lockStep;

  @Option(
      names = "--speed",
      paramLabel = "X",
      description =
          "Simulated seconds in a real one, as in 0.25; 1 by default, and no limit in lock-step.")
  private Optional<Double> speed = Optional.empty();

  @Mixin private PatienceOption patience = new PatienceOption();

  @Option(names = "--seed", paramLabel = "N", description = "Decides all noise; 1 by default.")
  private long seed = 1;

  @Mixin private SimulatorOptions simulator = new SimulatorOptions();

  @Mixin private ResultOptions results = new ResultOptions();

  @Override
  public Integer call() {
    double duration = simulator.duration();
    Map<TeamColor, Contender> here = teams();
    Set<TeamColor> outsiders = EnumSet.allOf(TeamColor.class);
    outsiders.removeAll(here.keySet());
    Terms terms = terms(outsiders);
    Endpoints endpoints = network.endpoints(outsiders, !unrefereed);
    results.check(Stream.of(blue, yellow).flatMap(Optional::stream).toArray(Path[]::new));
    var arrangement =
        new Arrangement(
            simulator.division(),
            simulator.settings(),
            Optional.empty(),
            terms.patience(),
            plugins());
    try (var guard = results.guard();
        var progress = new Progress(spec.commandLine().getErr());
        var server =
            new Server(
                arrangement.simulated(here, seed).lineUp(), endpoints, terms, progress::println)) {
      // Teams that play here go by their colour too, unless a flag names them.
      server.referee().setName(TeamColor.BLUE, "Blue");
      server.referee().setName(TeamColor.YELLOW, "Yellow");
      network.referee.name(server.referee());
      invite(endpoints, progress);
      Scoreboard board = results.play(server, duration, progress, !unrefereed);
      if (unrefereed && !results.json && board.abandoned().isEmpty()) {
        return ExitCode.OK;
      }
      return results.tell(board, Optional.empty(), Map.of(), spec.commandLine());
    }
  }

  private Plugins plugins() {
    return ((SimCommand) spec.parent().userObject()).plugins;
  }

  /** Returns the teams that play in this process. */
  private Map<TeamColor, Contender> teams() {
    var teams = new EnumMap<TeamColor, Contender>(TeamColor.class);
    String remedy = "'pitchwork play' starts it for you";
    blue.ifPresent(file -> teams.put(TeamColor.BLUE, Setups.ours(file, plugins(), remedy)));
    yellow.ifPresent(file -> teams.put(TeamColor.YELLOW, Setups.ours(file, plugins(), remedy)));
    if (unrefereed && !teams.isEmpty()) {
      throw new InputException(
          "--no-referee",
          0,
          "a team that plays here hears only the built-in referee; start it with 'pitchwork run'");
    }
    if (unrefereed && results.report.isPresent()) {
      throw new InputException(
          "--report", 0, "needs our referee; record the match, and use 'pitchwork referee --log'");
    }
    return teams;
  }

  private Terms terms(Set<TeamColor> outsiders) {
    if (lockStep && impatient) {
      throw new InputException("--no-wait", 0, "contradicts --lock-step");
    }
    double slowest = SimulatorControlService.SLOWEST;
    double fastest = SimulatorControlService.FASTEST;
    if (speed.filter(it -> !(it >= slowest && it <= fastest)).isPresent()) {
      throw new InputException("--speed", 0, "must be from " + slowest + " to " + (int) fastest);
    }
    Terms.Start start = impatient ? Terms.Start.AT_ONCE : Terms.Start.WHEN_HEARD;
    return new Terms(
        unrefereed ? Terms.Start.NEVER : start,
        lockStep ? outsiders : Set.of(),
        speed.orElse(lockStep ? Double.POSITIVE_INFINITY : 1),
        patience.seconds());
  }

  private void invite(Endpoints endpoints, Progress progress) {
    String pace = lockStep || speed.isPresent() ? " --lock-step" : "";
    Invitations.of(endpoints.teams(), endpoints.vision(), endpoints.referee())
        .forEach(line -> progress.println("Waiting for " + line + pace));
  }
}
