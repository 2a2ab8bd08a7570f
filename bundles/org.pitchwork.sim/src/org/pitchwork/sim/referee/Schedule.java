package org.pitchwork.sim.referee;

import org.pitchwork.api.referee.MatchStage;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.TeamColor;

/** The parts of a match: two halves with a change of ends and, if wanted, a shoot-out. */
final class Schedule {
  /** Seconds of HALT between two parts. */
  private static final double BREAK = 3;

  private static final int ROUNDS = 5;

  /** A shoot-out between teams that cannot score ends drawn after this many rounds. */
  private static final int MOST_ROUNDS = 15;

  private final Game game;
  private final Hands hands;
  private final Stoppage stoppage;
  private final double half;
  private final boolean shootout;
  private TeamColor first = TeamColor.BLUE;
  private int penalties;

  Schedule(Game game, Hands hands, Stoppage stoppage, double half, boolean shootout) {
    this.game = game;
    this.hands = hands;
    this.stoppage = stoppage;
    this.half = half;
    this.shootout = shootout;
  }

  void start(TeamColor kickingOff) {
    first = kickingOff;
    beginHalf(MatchStage.BEFORE_FIRST_HALF, first);
  }

  void step() {
    // A penalty that has been given is taken, even after time.
    boolean penaltyDue =
        game.isPenalty()
            || game.phase == Phase.PREPARE_PENALTY
            || (game.next != null && game.next.kind() == RefereeCommand.Kind.PREPARE_PENALTY);
    boolean timeUp = game.timeLeft <= 0 && !penaltyDue && game.age() >= 0;
    boolean rested = game.age() >= BREAK;
    if (game.stage == MatchStage.FIRST_HALF && timeUp) {
      halt(MatchStage.HALF_TIME);
    } else if (game.stage == MatchStage.SECOND_HALF && timeUp) {
      halt(shootout && lead() == 0 ? MatchStage.SHOOTOUT_BREAK : MatchStage.AFTER_MATCH);
    } else if (game.stage == MatchStage.HALF_TIME && rested) {
      hands.changeEnds();
      beginHalf(MatchStage.BEFORE_SECOND_HALF, first.opponent());
    } else if (game.stage == MatchStage.SHOOTOUT_BREAK && rested) {
      game.enter(MatchStage.SHOOTOUT, 0);
      stoppage.begin(Restart.penalty(first, game.pitch));
    }
  }

  /** Goes on after a penalty of the shoot-out. */
  void penaltyTaken() {
    penalties++;
    int rounds = Math.max(ROUNDS, (penalties + 1) / 2);
    int leftToFirst = rounds - (penalties + 1) / 2;
    int leftToSecond = rounds - penalties / 2;
    if (lead() > leftToSecond || -lead() > leftToFirst || penalties == 2 * MOST_ROUNDS) {
      halt(MatchStage.AFTER_MATCH);
    } else {
      stoppage.begin(Restart.penalty(penalties % 2 == 0 ? first : first.opponent(), game.pitch));
    }
  }

  double sharePlayed() {
    double ofHalf = 1 - Math.max(0, game.timeLeft) / half;
    return switch (game.stage) {
      case BEFORE_FIRST_HALF, FIRST_HALF -> ofHalf / 2;
      case HALF_TIME -> 0.5;
      case BEFORE_SECOND_HALF, SECOND_HALF -> (1 + ofHalf) / 2;
      default -> 1;
    };
  }

  private int lead() {
    return game.team(first).score - game.team(first.opponent()).score;
  }

  private void beginHalf(MatchStage stage, TeamColor kickingOff) {
    game.enter(stage, half);
    for (TeamColor team : TeamColor.values()) {
      game.team(team).beginHalf();
    }
    stoppage.begin(Restart.kickoff(kickingOff));
  }

  private void halt(MatchStage stage) {
    game.enter(stage, BREAK);
    game.next = null;
    game.spot = null;
    game.give(RefereeCommand.HALT);
  }
}
