package org.pitchwork.cli.match;

import static org.pitchwork.cli.match.EndpointOptions.LOOPBACK;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.match.net.TeamDesk;
import org.pitchwork.sim.referee.Referee;
import picocli.CommandLine.Option;

/** The flags that say how teams hear and reach our referee. All default to loopback. */
final class RefereeOptions {
  private static final int TEAM_PORT = 10_008;

  @Option(
      names = "--referee",
      paramLabel = "HOST:PORT",
      split = ",",
      description =
          "Hosts or groups to send the referee's packets to; 127.0.0.1:10003 and :10013 by default.")
  private List<String> targets = List.of(LOOPBACK + ":10003", LOOPBACK + ":10013");

  @Option(
      names = "--team-port",
      paramLabel = "PORT",
      description = "Where teams register, for keeper changes and substitutions; 10008 by default.")
  private Optional<Integer> teamPort = Optional.empty();

  @Option(
      names = "--blue-name",
      paramLabel = "NAME",
      description = "What blue registers as; Blue by default.")
  private Optional<String> blueName = Optional.empty();

  @Option(names = "--yellow-name", paramLabel = "NAME", description = "The same for yellow.")
  private Optional<String> yellowName = Optional.empty();

  List<InetSocketAddress> addresses() {
    return targets.stream().map(text -> EndpointOptions.parse("--referee", text, 10003)).toList();
  }

  /** A game controller or a second simulator may have the usual port, which stops no match. */
  TeamDesk.Door door(String host) {
    return new TeamDesk.Door(
        SimulatorPorts.on("--listen", host, "--team-port", teamPort.orElse(TEAM_PORT)),
        teamPort.isPresent());
  }

  void name(Referee referee) {
    blueName.ifPresent(name -> referee.setName(TeamColor.BLUE, name));
    yellowName.ifPresent(name -> referee.setName(TeamColor.YELLOW, name));
  }
}
