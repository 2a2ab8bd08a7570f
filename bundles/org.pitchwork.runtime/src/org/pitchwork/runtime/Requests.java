package org.pitchwork.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.World;
import org.pitchwork.runtime.report.Order;
import org.pitchwork.runtime.report.StageReport;
import org.pitchwork.runtime.stage.Mount;

/** Hands the referee source what the tree and the operator ask of the game controller. */
final class Requests {
  /** Seconds for which a request that could not be sent stays in the status. */
  private static final double SHOWN_FOR = 5;

  private final Mount<RefereeSource> referee;
  private final List<TeamRequest> waiting = new ArrayList<>();
  private List<TeamRequest> lastTick = List.of();

  /** Kept here, since a change of the setup may make the source anew. */
  private volatile Optional<TeamRequest> advantage = Optional.empty();

  private Status unsent = Status.OK;
  private double unsentAt = Double.NEGATIVE_INFINITY;

  Requests(Mount<RefereeSource> referee) {
    this.referee = referee;
  }

  void fromOperator(List<Order> orders) {
    for (Order order : orders) {
      if (order instanceof Order.Ask ask) {
        waiting.add(ask.request());
      }
    }
  }

  /** Takes those of a tick's requests that the tick before did not make. */
  void fromTree(List<TeamRequest> requests) {
    requests.stream().filter(request -> !lastTick.contains(request)).forEach(waiting::add);
    lastTick = requests;
  }

  /** Tells whether the last advantage choice was to play on. Any thread. */
  boolean playsOn() {
    return advantage.equals(Optional.of(TeamRequest.advantage(true)));
  }

  /** Sends what is waiting; {@code seen} is empty while vision is silent. */
  void send(Optional<World> seen, double now) {
    seen.ifPresent(world -> referee.run(source -> source.see(world)));
    advantage.ifPresent(choice -> referee.run(source -> source.request(choice)));
    while (!waiting.isEmpty()) {
      TeamRequest request = waiting.remove(0);
      if (request.kind() == TeamRequest.Kind.PLAY_ON
          || request.kind() == TeamRequest.Kind.STOP_GAME) {
        advantage = Optional.of(request);
      }
      if (!referee.call(source -> source.request(request))) {
        unsent =
            Status.warning(
                "cannot ask "
                    + words(request)
                    + ": that needs a game controller which has us by our 'team-name' and colour");
        unsentAt = now;
      }
    }
  }

  StageReport endCycle(double now) {
    return new StageReport("requests", "", now - unsentAt < SHOWN_FOR ? unsent : Status.OK, 0);
  }

  private static String words(TeamRequest request) {
    return switch (request.kind()) {
      case KEEPER -> "for robot " + request.robot() + " as keeper";
      case SUBSTITUTION -> "for a substitution";
      case NO_SUBSTITUTION -> "to cancel the substitution";
      case PLAY_ON -> "to play on against too many robots";
      case STOP_GAME -> "to stop against too many robots";
    };
  }
}
