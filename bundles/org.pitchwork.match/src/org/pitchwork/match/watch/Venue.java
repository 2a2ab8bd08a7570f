package org.pitchwork.match.watch;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.match.net.TeamDesk;

/**
 * Where someone else's simulator is reached, and where the teams are.
 *
 * @param vision where its vision arrives: a local address or a multicast group
 * @param control where it takes teleports
 * @param robots where it takes each team's commands; needed only for teams that play here
 * @param relay hosts to pass vision on to, since unicast reaches only one listener
 * @param referee hosts or groups that get the referee's packets
 */
public record Venue(
    InetSocketAddress vision,
    InetSocketAddress control,
    Map<TeamColor, InetSocketAddress> robots,
    List<InetSocketAddress> relay,
    List<InetSocketAddress> referee,
    Optional<TeamDesk.Door> desk) {
  public Venue {
    robots = Map.copyOf(robots);
    relay = List.copyOf(relay);
    referee = List.copyOf(referee);
  }
}
