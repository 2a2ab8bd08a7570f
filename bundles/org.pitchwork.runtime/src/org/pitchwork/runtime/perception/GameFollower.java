package org.pitchwork.runtime.perception;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.referee.MatchStage;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.TeamInfo;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.GameState.Owner;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.GameState.Squad;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;

/** Works out the phase of the game, which takes the referee's earlier commands and the ball too. */
final class GameFollower {
  /** Seconds for a restart when the referee does not say. */
  private static final double RESTART_TIME = 10;

  private static final double FREE_KICK_TIME_IN_A = 5;

  /** Seconds by which one packet may overtake another. */
  private static final double LATEST = 1;

  private @Nullable RefereeMessage last;
  private double heardAt;
  private Phase phase = Phase.HALT;
  private Optional<TeamColor> owner = Optional.empty();
  private Optional<TeamColor> positiveHalf = Optional.empty();
  private double since;
  private Restart restart = new Restart();

  void hear(RefereeMessage message, TeamColor us, double now) {
    if (last != null && isOvertaken(message, last)) {
      return;
    }
    if (last == null) {
      join(message, us, now);
    } else if (message.counter() != last.counter() || !message.command().equals(last.command())) {
      obey(message.command(), now);
    }
    positiveHalf = message.positiveHalf().or(() -> positiveHalf);
    last = message;
    heardAt = now;
  }

  /** Ends a restart when the ball has moved or the time has run out. */
  void watch(Optional<Estimate> seen, Field field, double now) {
    if (phase == Phase.PENALTY && seen.filter(restart::isTaken).isPresent()) {
      enter(Phase.PENALTY_RUNNING, owner, now);
    } else if ((phase == Phase.KICKOFF || phase == Phase.FREE_KICK)
        && (seen.filter(restart::isTaken).isPresent() || now > deadline(field))) {
      enter(Phase.RUNNING, Optional.empty(), now);
    }
  }

  /** Returns the team whose goal is at +x, if the referee has ever said. */
  Optional<TeamColor> positiveHalf() {
    return positiveHalf;
  }

  /** Returns the seconds since the referee was last heard; 0 if it never was. */
  double silence(double now) {
    return last == null ? 0 : now - heardAt;
  }

  GameState state(TeamColor us, TeamAxes axes, Field field) {
    if (last == null) {
      return GameState.of(Phase.HALT, Owner.NEITHER);
    }
    return new GameState(
        phase,
        ownerOf(owner, us),
        since,
        last.designatedPosition().filter(unused -> phase == Phase.PLACEMENT).map(axes::of),
        last.next().map(this::phaseAfter),
        ownerOf(last.next().flatMap(this::ownerAfter), us),
        last.stage() == MatchStage.SHOOTOUT,
        squad(last.team(us), field),
        squad(last.team(us.opponent()), field));
  }

  /**
   * A controller that starts again counts from 0 too, but its clock goes on. A halt always counts.
   */
  private static boolean isOvertaken(RefereeMessage message, RefereeMessage newer) {
    double late = newer.sentAt() - message.sentAt();
    return message.counter() < newer.counter()
        && late > 0
        && late < LATEST
        && !message.command().equals(RefereeCommand.HALT);
  }

  /** The first command may be old, as when the team is started again in the middle of a match. */
  private void join(RefereeMessage message, TeamColor us, double now) {
    double age = Math.max(0, message.sentAt() - message.commandAt());
    if (message.command().equals(RefereeCommand.NORMAL_START) && age < RESTART_TIME) {
      // Whose restart it is has been missed. Keeping away until the ball moves breaks no rule.
      enter(Phase.FREE_KICK, Optional.of(us.opponent()), now - age);
    } else {
      obey(message.command(), now - age);
    }
  }

  private void obey(RefereeCommand command, double now) {
    enter(phaseAfter(command), ownerAfter(command), now);
  }

  private void enter(Phase newPhase, Optional<TeamColor> newOwner, double now) {
    phase = newPhase;
    owner = newOwner;
    since = now;
    restart = new Restart();
  }

  private double deadline(Field field) {
    if (last != null && last.actionTimeLeft().isPresent()) {
      return heardAt + last.actionTimeLeft().getAsDouble();
    }
    boolean hurried = phase == Phase.FREE_KICK && field.isDivisionA();
    return since + (hurried ? FREE_KICK_TIME_IN_A : RESTART_TIME);
  }

  /** A normal start sets going whatever has been prepared. */
  private Phase phaseAfter(RefereeCommand command) {
    return switch (command.kind()) {
      case HALT -> Phase.HALT;
      case STOP, GOAL -> Phase.STOP;
      case FORCE_START -> Phase.RUNNING;
      case NORMAL_START ->
          switch (phase) {
            case PREPARE_KICKOFF, KICKOFF -> Phase.KICKOFF;
            case PREPARE_PENALTY, PENALTY -> Phase.PENALTY;
            default -> Phase.RUNNING;
          };
      case PREPARE_KICKOFF -> Phase.PREPARE_KICKOFF;
      case PREPARE_PENALTY -> Phase.PREPARE_PENALTY;
      case FREE_KICK -> Phase.FREE_KICK;
      case TIMEOUT -> Phase.TIMEOUT;
      case BALL_PLACEMENT -> Phase.PLACEMENT;
    };
  }

  private Optional<TeamColor> ownerAfter(RefereeCommand command) {
    return switch (phaseAfter(command)) {
      case KICKOFF, PENALTY -> owner;
      case HALT, STOP, RUNNING -> Optional.empty();
      default -> command.team();
    };
  }

  private static Owner ownerOf(Optional<TeamColor> team, TeamColor us) {
    return team.map(color -> color == us ? Owner.US : Owner.THEM).orElse(Owner.NEITHER);
  }

  /** A referee that states no limit sets one only by its cards, so a lab may field any number. */
  private static Squad squad(TeamInfo info, Field field) {
    int sentOff = info.redCards() + info.yellowCardTimes().size();
    int byCards = sentOff == 0 ? Robot.ID_COUNT : (field.isDivisionA() ? 11 : 6) - sentOff;
    int allowed = Math.max(0, Math.min(Robot.ID_COUNT, info.allowedRobots().orElse(byCards)));
    return new Squad(info.score(), info.keeper(), allowed);
  }
}
