package org.pitchwork.cli.match;

import java.net.InetSocketAddress;
import java.util.EnumMap;
import java.util.List;
import java.util.Set;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.match.serve.Endpoints;
import picocli.CommandLine.Option;

/** The flags that say where the simulator listens and sends. All default to loopback. */
final class EndpointOptions {
  private static final String LOOPBACK = "127.0.0.1";

  @Option(
      names = "--listen",
      paramLabel = "HOST",
      description =
          "The address on which to take commands; 127.0.0.1 by default. Whoever can reach it can"
              + " drive the robots.")
  private String host = LOOPBACK;

  @Option(names = "--blue-port", paramLabel = "PORT", description = "10301 by default.")
  private int bluePort = 10301;

  @Option(names = "--yellow-port", paramLabel = "PORT", description = "10302 by default.")
  private int yellowPort = 10302;

  @Option(
      names = "--control-port",
      paramLabel = "PORT",
      description = "For teleports; 10300 by default.")
  private int controlPort = 10300;

  @Option(
      names = "--vision",
      paramLabel = "HOST:PORT",
      split = ",",
      description = "Hosts or groups to send vision to; 127.0.0.1:10006 and :10016 by default.")
  private List<String> vision = List.of(LOOPBACK + ":10006", LOOPBACK + ":10016");

  @Option(
      names = "--referee",
      paramLabel = "HOST:PORT",
      split = ",",
      description = "The same for the referee; 127.0.0.1:10003 and :10013 by default.")
  private List<String> referee = List.of(LOOPBACK + ":10003", LOOPBACK + ":10013");

  Endpoints endpoints(Set<TeamColor> outsiders, boolean refereed) {
    var teams = new EnumMap<TeamColor, InetSocketAddress>(TeamColor.class);
    for (TeamColor team : outsiders) {
      teams.put(
          team,
          team == TeamColor.BLUE
              ? local("--blue-port", bluePort)
              : local("--yellow-port", yellowPort));
    }
    return new Endpoints(
        teams,
        local("--control-port", controlPort),
        vision.stream().map(text -> parse("--vision", text, 10006)).toList(),
        refereed
            ? referee.stream().map(text -> parse("--referee", text, 10003)).toList()
            : List.of());
  }

  private InetSocketAddress local(String flag, int port) {
    if (port < 1 || port > 65_535) {
      throw new InputException(flag, 0, "must be from 1 to 65535");
    }
    InetSocketAddress address = parse("--listen", host, port);
    if (address.getPort() != port) {
      throw new InputException("--listen", 0, "name only a host; each port has a flag of its own");
    }
    return address;
  }

  private static InetSocketAddress parse(String flag, String text, int defaultPort) {
    try {
      return Addresses.parse(text, defaultPort);
    } catch (InputException e) {
      throw e.at(flag, 0);
    }
  }
}
