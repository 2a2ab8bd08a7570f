package org.pitchwork.match.statistics;

import java.util.List;
import java.util.function.Consumer;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.sim.physics.Truth;
import org.pitchwork.sim.referee.Call;
import org.pitchwork.sim.referee.Referee;

/** Sorts the referee's calls into counts. */
final class Rulings {
  private final Referee referee;
  private final Consumer<Event> events;
  private int seen;

  Rulings(Referee referee, Consumer<Event> events) {
    this.referee = referee;
    this.events = events;
  }

  void see(Truth truth) {
    for (List<Call> calls = referee.calls(); seen < calls.size(); seen++) {
      Call call = calls.get(seen);
      for (TeamColor team : call.team().map(List::of).orElse(List.of(TeamColor.values()))) {
        for (Count count : countsOf(call.kind())) {
          events.accept(new Event(truth.time(), count, team, call.kind().word()));
        }
      }
    }
  }

  private static List<Count> countsOf(Call.Kind kind) {
    if (kind.isBreach()) {
      return kind.isFoul() ? List.of(Count.BREACHES, Count.FOULS) : List.of(Count.BREACHES);
    }
    return switch (kind) {
      case GOAL -> List.of(Count.GOALS);
      case YELLOW_CARD, RED_CARD -> List.of(Count.CARDS);
      case PLACEMENT_FAILED -> List.of(Count.PLACEMENTS);
      case PLACEMENT_SUCCEEDED -> List.of(Count.PLACEMENTS, Count.PLACEMENTS_SUCCEEDED);
      case NO_PROGRESS, RESTART_NOT_TAKEN -> List.of(Count.STALLS);
      default -> kind.isFoul() ? List.of(Count.FOULS) : List.of();
    };
  }
}
