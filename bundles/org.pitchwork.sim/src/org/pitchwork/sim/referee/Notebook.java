package org.pitchwork.sim.referee;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.sim.referee.Call.Kind;

/** Weighs the rules' calls against each other, and books goals, fouls and cards. */
final class Notebook {
  /** The rules' non-stopping fouls. */
  private static final Set<Kind> SPOIL_A_GOAL =
      Set.of(Kind.ATTACKER_IN_DEFENSE_AREA, Kind.BALL_TOO_FAST, Kind.CRASH);

  private final Game game;
  private final List<Call> calls = new ArrayList<>();

  Notebook(Game game) {
    this.game = game;
  }

  List<Call> calls() {
    return Collections.unmodifiableList(calls);
  }

  /** Books a call, and whatever follows from it, unless it only repeats a recent foul. */
  void note(Call call) {
    TeamColor team = call.team().orElse(null);
    if (team == null) {
      add(call);
      return;
    }
    boolean repeats =
        call.kind().isFoul()
            || call.kind().isBreach()
            || call.kind() == Kind.DEFENDER_IN_DEFENSE_AREA;
    if (repeats && lately(call, earlier -> earlier.is(call.kind(), team))) {
      return;
    }
    if (call.kind() == Kind.GOAL && isSpoilt(call, team)) {
      note(call.leadsTo(Kind.INVALID_GOAL, team));
      return;
    }
    add(call);
    book(call, team);
  }

  private void add(Call call) {
    calls.add(call);
    game.publish(call);
  }

  private boolean isSpoilt(Call goal, TeamColor team) {
    return !game.isPenalty()
        && lately(goal, earlier -> SPOIL_A_GOAL.contains(earlier.kind()) && earlier.isBy(team));
  }

  private void book(Call call, TeamColor team) {
    TeamRecord record = game.team(team);
    switch (call.kind()) {
      case GOAL -> record.score++;
      case PLACEMENT_FAILED -> record.placementFailures++;
      case PLACEMENT_SUCCEEDED ->
          record.placementFailures = Math.max(0, record.placementFailures - 1);
      case YELLOW_CARD -> record.yellowCard();
      case RED_CARD -> record.redCard();
      default -> {}
    }
    if (call.kind().isFoul() && record.foul()) {
      note(call.leadsTo(record.nextCard(), team));
    }
  }

  private boolean lately(Call call, Predicate<Call> test) {
    for (int i = calls.size() - 1; i >= 0 && call.time() - calls.get(i).time() < Rule.GRACE; i--) {
      if (test.test(calls.get(i))) {
        return true;
      }
    }
    return false;
  }
}
