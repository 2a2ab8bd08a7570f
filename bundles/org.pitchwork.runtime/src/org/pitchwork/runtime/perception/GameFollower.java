package org.pitchwork.runtime.perception;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.referee.MatchStage;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.TeamInfo;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.GameState.Owner;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.GameState.Squad;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;

/** Works out the phase of the game, which takes the referee's earlier commands and the ball too. */
final class GameFollower {
  /** A restart is taken once the ball has moved this many metres. */
  private static final double IN_PLAY_DISTANCE = 0.05;

  /** Seconds for a restart when the referee does not say: the longest that the rules give. */
  private static final double RESTART_TIME = 10;

  private @Nullable RefereeMessage last;
  private Phase phase = Phase.HALT;
  private Optional<TeamColor> owner = Optional.empty();
  private double since;
  private @Nullable Vec2 restartSpot;

  void hear(RefereeMessage message, double now) {
    if (last == null
        || message.counter() != last.counter()
        || !message.command().equals(last.command())) {
      RefereeCommand command = message.command();
      if (command.kind() != RefereeCommand.Kind.NORMAL_START) {
        enter(phaseOf(command), command.team(), now);
      } else if (phase == Phase.PREPARE_KICKOFF || phase == Phase.PREPARE_PENALTY) {
        enter(phase == Phase.PREPARE_KICKOFF ? Phase.KICKOFF : Phase.PENALTY, owner, now);
      } else {
        enter(Phase.RUNNING, Optional.empty(), now);
      }
    }
    last = message;
  }

  /** Ends a restart when the ball, in vision's axes, has moved or the time has run out. */
  void watch(Optional<Ball> ball, double now) {
    if (last == null
        || (phase != Phase.KICKOFF && phase != Phase.FREE_KICK && phase != Phase.PENALTY)) {
      return;
    }
    boolean moved = false;
    if (ball.isPresent()) {
      restartSpot = restartSpot == null ? ball.get().position() : restartSpot;
      moved = ball.get().position().distanceTo(restartSpot) > IN_PLAY_DISTANCE;
    }
    if (phase == Phase.PENALTY) {
      if (moved) {
        enter(Phase.PENALTY_RUNNING, owner, now);
      }
    } else if (moved || last.actionTimeLeft().orElse(RESTART_TIME - (now - since)) < 0) {
      enter(Phase.RUNNING, Optional.empty(), now);
    }
  }

  /** Returns the team whose goal is at +x, if the referee has said. */
  Optional<TeamColor> positiveHalf() {
    return last == null ? Optional.empty() : last.positiveHalf();
  }

  GameState state(TeamColor us, TeamAxes axes) {
    if (last == null) {
      return GameState.of(Phase.HALT, Owner.NEITHER);
    }
    return new GameState(
        phase,
        ownerOf(owner, us),
        since,
        last.designatedPosition().filter(unused -> phase == Phase.PLACEMENT).map(axes::of),
        last.next().map(GameFollower::phaseOf),
        ownerOf(last.next().flatMap(RefereeCommand::team), us),
        last.stage() == MatchStage.SHOOTOUT,
        squad(last.team(us)),
        squad(last.team(us.opponent())));
  }

  private void enter(Phase newPhase, Optional<TeamColor> newOwner, double now) {
    phase = newPhase;
    owner = newOwner;
    since = now;
    restartSpot = null;
  }

  private static Phase phaseOf(RefereeCommand command) {
    return switch (command.kind()) {
      case HALT -> Phase.HALT;
      case STOP, GOAL -> Phase.STOP;
      case NORMAL_START, FORCE_START -> Phase.RUNNING;
      case PREPARE_KICKOFF -> Phase.PREPARE_KICKOFF;
      case PREPARE_PENALTY -> Phase.PREPARE_PENALTY;
      case FREE_KICK -> Phase.FREE_KICK;
      case TIMEOUT -> Phase.TIMEOUT;
      case BALL_PLACEMENT -> Phase.PLACEMENT;
    };
  }

  private static Owner ownerOf(Optional<TeamColor> team, TeamColor us) {
    return team.map(color -> color == us ? Owner.US : Owner.THEM).orElse(Owner.NEITHER);
  }

  private static Squad squad(TeamInfo info) {
    return new Squad(info.score(), info.keeper(), info.allowedRobots().orElse(Robot.ID_COUNT));
  }
}
