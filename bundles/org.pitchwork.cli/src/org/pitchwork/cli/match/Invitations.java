package org.pitchwork.cli.match;

import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.sim.settings.Words;

/** The commands with which Pitchwork would take the free seats of a match. */
final class Invitations {
  private Invitations() {}

  /** Returns a line for each seat, such as "blue, as in: pitchwork run --team blue ...". */
  static List<String> of(
      Map<TeamColor, InetSocketAddress> seats,
      List<InetSocketAddress> vision,
      List<InetSocketAddress> referee) {
    var lines = new ArrayList<String>();
    new TreeMap<>(seats)
        .forEach(
            (team, radio) ->
                lines.add(
                    Words.of(team)
                        + ", as in: pitchwork run --team "
                        + Words.of(team)
                        + flag("--vision", vision, lines.size())
                        + flag("--referee", referee, lines.size())
                        + " --radio ssl-sim://"
                        + Addresses.show(radio)));
    return lines;
  }

  private static String flag(String name, List<InetSocketAddress> addresses, int seat) {
    return addresses.isEmpty()
        ? ""
        : " "
            + name
            + " udp://"
            + Addresses.show(addresses.get(Math.min(seat, addresses.size() - 1)));
  }
}
