package org.pitchwork.cli.match;

import java.net.InetSocketAddress;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.sim.settings.Words;
import picocli.CommandLine.Option;

/** The flags for the three ports of the league's simulation protocol. */
final class SimulatorPorts {
  @Option(names = "--blue-port", paramLabel = "PORT", description = "10301 by default.")
  private int blue = 10301;

  @Option(names = "--yellow-port", paramLabel = "PORT", description = "10302 by default.")
  private int yellow = 10302;

  @Option(
      names = "--control-port",
      paramLabel = "PORT",
      description = "For teleports; 10300 by default.")
  private int control = 10300;

  InetSocketAddress control(String hostFlag, String host) {
    return on(hostFlag, host, "--control-port", control);
  }

  Map<TeamColor, InetSocketAddress> teams(String hostFlag, String host, Set<TeamColor> colors) {
    var teams = new EnumMap<TeamColor, InetSocketAddress>(TeamColor.class);
    for (TeamColor team : colors) {
      int port = team == TeamColor.BLUE ? blue : yellow;
      teams.put(team, on(hostFlag, host, "--" + Words.of(team) + "-port", port));
    }
    return teams;
  }

  /** Returns an address whose host and port come from a flag each. */
  static InetSocketAddress on(String hostFlag, String host, String portFlag, int port) {
    if (port < 1 || port > 65_535) {
      throw new InputException(portFlag, 0, "must be from 1 to 65535");
    }
    InetSocketAddress address = EndpointOptions.parse(hostFlag, host, port);
    if (address.getPort() != port) {
      throw new InputException(hostFlag, 0, "name only a host; each port has a flag of its own");
    }
    return address;
  }
}
