package org.pitchwork.match.serve;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.match.net.TeamDesk;

/**
 * Where a server listens and sends.
 *
 * @param teams where the commands of each outside team arrive
 * @param control where requests to move the ball and robots arrive
 * @param vision hosts or groups that each get every camera frame
 * @param referee the same for the referee's packets
 * @param desk where teams connect to the referee, if they may
 */
public record Endpoints(
    Map<TeamColor, InetSocketAddress> teams,
    InetSocketAddress control,
    List<InetSocketAddress> vision,
    List<InetSocketAddress> referee,
    Optional<TeamDesk.Door> desk) {
  public Endpoints {
    teams = Map.copyOf(teams);
    vision = List.copyOf(vision);
    referee = List.copyOf(referee);
  }
}
