package org.pitchwork.cli.match;

import static org.pitchwork.cli.match.EndpointOptions.LOOPBACK;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.cli.Progress;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.match.Contest;
import org.pitchwork.match.outside.Arrangement;
import org.pitchwork.match.outside.Contender;
import org.pitchwork.match.outside.OutsideFiles;
import org.pitchwork.match.outside.Setups;
import org.pitchwork.match.watch.LoggedMatch;
import org.pitchwork.match.watch.RemoteMatch;
import org.pitchwork.match.watch.Venue;
import org.pitchwork.runtime.plugins.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Referees a match in someone else's simulator, or judges one in a log. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=referee")
@Command(
    name = "referee",
    description =
        "Referee a match in grSim or ER-Force's simulator, by vision alone, or judge and analyse a league log.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  pitchwork referee --blue default --yellow examples/setups/simple.toml --record match.log.gz",
      "  pitchwork referee --vision 224.5.23.2:10020 --referee 224.5.23.1:10003",
      "  pitchwork referee --ground erforce.toml --blue default --yellow rivals.toml",
      "  pitchwork referee --log match.log.gz --report match.html"
    })
public final class RefereeCommand implements Subcommand, Callable<Integer> {
  private static final Set<String> FOR_A_LOG =
      Set.of("--log", "--division", "--duration", "--report", "--events", "--json");
  private static final Set<String> FOR_A_RUNNING_GROUND =
      Set.of(
          "--vision",
          "--simulator",
          "--control-port",
          "--blue-port",
          "--yellow-port",
          "--relay",
          "--listen",
          "--referee",
          "--team-port",
          "--blue-name",
          "--yellow-name");

  private final Plugins plugins;

  @Spec private CommandSpec spec;

  @Option(names = "--log", paramLabel = "LOG", description = "Judge this league log or recording.")
  private Optional<Path> log = Optional.empty();

  @Option(
      names = "--ground",
      paramLabel = "FILE",
      description =
          "Start and stop the simulator that this file describes. Without it, one must be running.")
  private Optional<Path> ground = Optional.empty();

  @Option(
      names = "--blue",
      paramLabel = "SETUP",
      description =
          "Play blue from here, with this setup file or 'default'; with --ground, also an outside team.")
  private Optional<Path> blue = Optional.empty();

  @Option(names = "--yellow", paramLabel = "SETUP", description = "The same for yellow.")
  private Optional<Path> yellow = Optional.empty();

  @Option(
      names = "--vision",
      paramLabel = "HOST:PORT",
      description =
          "Where the simulator's vision arrives, or its group; 127.0.0.1:10020 by default.")
  private String vision = LOOPBACK;

  @Option(
      names = "--simulator",
      paramLabel = "HOST",
      description = "Where it runs; 127.0.0.1 by default.")
  private String host = LOOPBACK;

  @Mixin private SimulatorPorts ports = new SimulatorPorts();

  @Option(
      names = "--relay",
      paramLabel = "HOST:PORT",
      split = ",",
      description =
          "Pass vision on to these; by default to 127.0.0.1:10006 and :10016, unless it is multicast.")
  private List<String> relay = new ArrayList<>();

  @Option(
      names = "--listen",
      paramLabel = "HOST",
      description = "Where teams register; 127.0.0.1 by default.")
  private String listen = LOOPBACK;

  @Mixin private RefereeOptions referee = new RefereeOptions();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "For our teams and the programs; 1 by default.")
  private long seed = 1;

  @Mixin private SimulatorOptions simulator = new SimulatorOptions();
  @Mixin private PatienceOption patience = new PatienceOption();
  @Mixin private ResultOptions results = new ResultOptions();

  @Activate
  public RefereeCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public Integer call() {
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      String flag = option.longestName();
      if (log.isPresent() && !FOR_A_LOG.contains(flag)) {
        throw new InputException(flag, 0, "has no meaning with --log");
      }
      if (ground.isPresent() && FOR_A_RUNNING_GROUND.contains(flag)) {
        throw new InputException(
            flag, 0, "has no meaning with --ground, whose files settle the ports and names");
      }
    }
    double duration = simulator.duration();
    results.check(
        Stream.of(log, ground, blue, yellow).flatMap(Optional::stream).toArray(Path[]::new));
    try (var guard = results.guard();
        var progress = new Progress(spec.commandLine().getErr())) {
      if (log.isPresent()) {
        return judge(log.get(), duration, progress);
      }
      try (Contest match = ground.isPresent() ? start(ground.get(), progress) : attach(progress)) {
        Scoreboard board = results.play(match, duration, progress, true);
        return results.tell(board, Optional.empty(), Map.of(), spec.commandLine());
      }
    }
  }

  private int judge(Path file, double duration, Progress progress) {
    try (var match = new LoggedMatch(file, simulator.division, plugins)) {
      Scoreboard board = results.play(match, duration, progress, false);
      match.damage().ifPresent(damage -> progress.println("warning: " + file + " is " + damage));
      Optional<Map<String, Object>> logged =
          match.lastWord().map(word -> Scoreboard.byTeam(team -> word.team(team).score()));
      if (logged.isEmpty()) {
        progress.println(
            "warning: the log has no referee, so it is judged as open play throughout");
      } else if (!logged.get().equals(Scoreboard.byTeam(match.referee()::score))) {
        progress.println(
            "warning: the log's own referee has blue "
                + logged.get().get("blue")
                + " : "
                + logged.get().get("yellow")
                + " yellow");
      }
      return results.tell(board, log, Map.of("logged_score", logged), spec.commandLine());
    }
  }

  private Contest start(Path file, Progress progress) {
    var teams = new EnumMap<TeamColor, Contender>(TeamColor.class);
    teams.put(TeamColor.BLUE, Setups.team(blue.orElse(Path.of(Setups.DEFAULT)), plugins));
    teams.put(TeamColor.YELLOW, Setups.team(yellow.orElse(Path.of(Setups.DEFAULT)), plugins));
    return new Arrangement(
            simulator.division(),
            simulator.refereeSettings(),
            Optional.of(OutsideFiles.ground(file)),
            patience.seconds(),
            plugins)
        .meet(teams, seed, Optional.empty(), progress::println);
  }

  private Contest attach(Progress progress) {
    var here = new EnumMap<TeamColor, Contender.Ours>(TeamColor.class);
    String remedy = "start it yourself, or give --ground";
    blue.ifPresent(file -> here.put(TeamColor.BLUE, Setups.ours(file, plugins, remedy)));
    yellow.ifPresent(file -> here.put(TeamColor.YELLOW, Setups.ours(file, plugins, remedy)));
    Venue venue = venue();
    var fixed =
        new RemoteMatch.Fixed(
            simulator.division(), simulator.refereeSettings(), 0, patience.seconds());
    var match = new RemoteMatch(venue, fixed, plugins, progress::println);
    try {
      here.forEach(
          (color, team) -> {
            match.referee().setName(color, team.name());
            match.join(color, team.setup(), plugins, seed);
          });
    } catch (RuntimeException e) {
      match.close();
      throw e;
    }
    referee.name(match.referee());
    progress.println("Listening for the simulator's vision at " + Addresses.show(venue.vision()));
    List<InetSocketAddress> pictures =
        venue.relay().isEmpty() ? List.of(venue.vision()) : venue.relay();
    var seats = new HashMap<>(venue.robots());
    seats.keySet().removeAll(here.keySet());
    Invitations.of(seats, pictures, venue.referee())
        .forEach(line -> progress.println("To play " + line));
    return match;
  }

  private Venue venue() {
    InetSocketAddress source = EndpointOptions.parse("--vision", vision, 10_020);
    List<String> targets =
        relay.isEmpty() && !source.getAddress().isMulticastAddress()
            ? EndpointOptions.USUAL_VISION
            : relay;
    var relayed = new ArrayList<InetSocketAddress>();
    targets.forEach(text -> relayed.add(EndpointOptions.parse("--relay", text, 10_006)));
    // Vision that came back to us would go round for ever.
    boolean loops = relayed.removeIf(target -> target.getPort() == source.getPort());
    if (loops && !relay.isEmpty()) {
      throw new InputException("--relay", 0, "needs another port than --vision");
    }
    return new Venue(
        source,
        ports.control("--simulator", host),
        ports.teams("--simulator", host, EnumSet.allOf(TeamColor.class)),
        relayed,
        referee.addresses(),
        Optional.of(referee.door(listen)));
  }
}
