package org.pitchwork.cli.match;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.match.serve.Endpoints;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say where the simulator listens and sends. All default to loopback. */
final class EndpointOptions {
  static final String LOOPBACK = "127.0.0.1";

  /** Two programs cannot share a loopback port, so each team gets one. */
  static final List<String> USUAL_VISION = List.of(LOOPBACK + ":10006", LOOPBACK + ":10016");

  @Option(
      names = "--listen",
      paramLabel = "HOST",
      description =
          "The address on which to take commands; 127.0.0.1 by default. Whoever can reach it can"
              + " drive the robots.")
  private String host = LOOPBACK;

  @Mixin private SimulatorPorts ports = new SimulatorPorts();

  @Option(
      names = "--vision",
      paramLabel = "HOST:PORT",
      split = ",",
      description = "Hosts or groups to send vision to; 127.0.0.1:10006 and :10016 by default.")
  private List<String> vision = USUAL_VISION;

  @Mixin RefereeOptions referee = new RefereeOptions();

  Endpoints endpoints(Set<TeamColor> outsiders, boolean refereed) {
    return new Endpoints(
        ports.teams("--listen", host, outsiders),
        ports.control("--listen", host),
        vision.stream().map(text -> parse("--vision", text, 10006)).toList(),
        refereed ? referee.addresses() : List.of(),
        refereed ? Optional.of(referee.door(host)) : Optional.empty());
  }

  static InetSocketAddress parse(String flag, String text, int defaultPort) {
    try {
      return Addresses.parse(text, defaultPort);
    } catch (InputException e) {
      throw e.at(flag, 0);
    }
  }
}
