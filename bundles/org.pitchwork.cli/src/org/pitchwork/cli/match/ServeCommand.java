package org.pitchwork.cli.match;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.cli.Json;
import org.pitchwork.cli.Progress;
import org.pitchwork.cli.SignalGuard;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.match.Match;
import org.pitchwork.match.MatchRecorder;
import org.pitchwork.match.serve.Endpoints;
import org.pitchwork.match.serve.Server;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.sim.referee.Call;
import org.pitchwork.sim.settings.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs one match in real time for teams that connect over the league's protocols. */
@Command(
    name = "serve",
    description =
        "Offer the simulator and referee over the league's protocols, in real time. The match"
            + " begins when every outside team has sent a command.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  pitchwork sim serve --yellow default",
      "  pitchwork sim serve --listen 0.0.0.0 --vision 224.5.23.2:10020 --referee 224.5.23.1:10003"
    })
final class ServeCommand implements Callable<Integer> {
  /** Seconds for which the final HALT is repeated, since any packet may be lost. */
  private static final double LAST_WORD = 1;

  private volatile boolean interrupted;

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

  @Option(names = "--seed", paramLabel = "N", description = "Decides all noise; 1 by default.")
  private long seed = 1;

  @Mixin private SimulatorOptions simulator = new SimulatorOptions();

  @Option(names = "--record", paramLabel = "FILE", description = "Write a league log.")
  private Optional<Path> record = Optional.empty();

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    double duration = simulator.duration();
    if (unrefereed && (blue.isPresent() || yellow.isPresent())) {
      throw new InputException(
          "--no-referee",
          0,
          "a team that plays here hears only the built-in referee; start it with 'pitchwork run'");
    }
    try (var match = new Match(simulator.division, simulator.settings(), seed);
        var progress = new Progress(spec.commandLine().getErr())) {
      Endpoints endpoints = network.endpoints(seatTeams(match), !unrefereed);
      try (var server = new Server(match.lineUp(), endpoints, progress::println);
          var guard = new SignalGuard(() -> interrupted = true);
          MatchRecorder recorder =
              record.map(file -> new MatchRecorder(match.simulator(), file)).orElse(null)) {
        invite(endpoints, progress);
        long start = System.nanoTime();
        serve(match, server, duration, new Side(progress, recorder));
        report(match, server, (System.nanoTime() - start) / 1e9, progress);
      }
    }
    return ExitCode.OK;
  }

  /** What is attended to beside the match. */
  private record Side(Progress progress, @Nullable MatchRecorder recorder) {}

  /** Seats the teams that play here, and returns the colours that are left to outsiders. */
  private Set<TeamColor> seatTeams(Match match) {
    Plugins plugins = ((SimCommand) spec.parent().userObject()).plugins;
    Set<TeamColor> outsiders = EnumSet.noneOf(TeamColor.class);
    for (TeamColor team : TeamColor.values()) {
      (team == TeamColor.BLUE ? blue : yellow)
          .ifPresentOrElse(
              file -> match.join(team, Setups.read(file, plugins), plugins),
              () -> outsiders.add(team));
    }
    return outsiders;
  }

  private void invite(Endpoints endpoints, Progress progress) {
    int seat = 0;
    for (TeamColor team : TeamColor.values()) {
      InetSocketAddress radio = endpoints.teams().get(team);
      if (radio != null) {
        progress.println(
            "Waiting for "
                + Words.of(team)
                + ", as in: pitchwork run --team "
                + Words.of(team)
                + flag("--vision", endpoints.vision(), seat)
                + flag("--referee", endpoints.referee(), seat)
                + " --radio ssl-sim://"
                + Addresses.show(radio));
        seat++;
      }
    }
  }

  private static String flag(String name, List<InetSocketAddress> addresses, int seat) {
    return addresses.isEmpty()
        ? ""
        : " "
            + name
            + " udp://"
            + Addresses.show(addresses.get(Math.min(seat, addresses.size() - 1)));
  }

  private void serve(Match match, Server server, double duration, Side side) throws IOException {
    var scoreboard = new Scoreboard(match);
    List<Call> calls = match.referee().calls();
    int told = 0;
    while (!match.isOverBy(duration) && !interrupted) {
      if (!unrefereed
          && !match.referee().isAutomatic()
          && (impatient || server.hasHeardAllTeams())) {
        match.referee().startMatch(TeamColor.BLUE);
      }
      tick(server, side);
      for (; told < calls.size() && !unrefereed; told++) {
        side.progress().println(calls.get(told).toString());
      }
      side.progress().show(match.shareDone(duration), scoreboard::line);
    }
    match.referee().setAutomatic(false);
    match.referee().give(RefereeCommand.HALT);
    for (int i = 0; i * Server.TICK < LAST_WORD; i++) {
      tick(server, side);
    }
  }

  private static void tick(Server server, Side side) throws IOException {
    server.awaitTick();
    server.tick();
    if (side.recorder() != null) {
      side.recorder().catchUp();
    }
  }

  private void report(Match match, Server server, double wallSeconds, Progress progress) {
    if (server.secondsLost() > 1) {
      progress.println(
          String.format(
              Locale.ROOT,
              "warning: this computer was busy; the simulation fell %.1f s behind",
              server.secondsLost()));
    }
    progress.close();
    if (json) {
      Json.println(spec.commandLine().getOut(), new Scoreboard(match).json(wallSeconds));
    } else if (!unrefereed) {
      new Scoreboard(match).print(spec.commandLine().getOut());
    }
    spec.commandLine().getOut().flush();
  }
}
