package org.pitchwork.sim.referee;

import java.util.Optional;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;

/** How and where play goes on after a stoppage. */
record Restart(RefereeCommand command, Vec2 spot) {
  static Restart kickoff(TeamColor team) {
    return new Restart(RefereeCommand.of(RefereeCommand.Kind.PREPARE_KICKOFF, team), Vec2.ZERO);
  }

  static Restart penalty(TeamColor team, Pitch pitch) {
    return new Restart(
        RefereeCommand.of(RefereeCommand.Kind.PREPARE_PENALTY, team), pitch.penaltyMark(team));
  }

  static Restart freeKick(TeamColor team, Vec2 spot) {
    return new Restart(RefereeCommand.of(RefereeCommand.Kind.FREE_KICK, team), spot);
  }

  /** Returns the restart that a call in play leads to; empty if play goes on. */
  static Optional<Restart> after(Call call, Vec2 ball, Pitch pitch) {
    Vec2 at = call.position();
    if (call.team().isEmpty() || call.kind() == Call.Kind.TOO_MANY_ROBOTS) {
      return Optional.of(new Restart(RefereeCommand.FORCE_START, pitch.freeKickSpot(at)));
    }
    TeamColor other = call.team().get().opponent();
    return switch (call.kind()) {
      case GOAL -> Optional.of(kickoff(other));
      case DEFENDER_IN_DEFENSE_AREA -> Optional.of(penalty(other, pitch));
      case INVALID_GOAL, PENALTY_FAILED ->
          Optional.of(freeKick(other, pitch.goalKickSpot(other, at)));
      case OUT_OVER_GOAL_LINE ->
          Optional.of(
              freeKick(
                  other,
                  pitch.halfOf(at) == other
                      ? pitch.goalKickSpot(other, at)
                      : pitch.cornerSpot(at)));
      case TOO_NEAR_DEFENSE_AREA, PUSHING, BALL_HOLDING, BOUNDARY_CROSSING, KEEPER_HELD_BALL ->
          Optional.of(freeKick(other, pitch.freeKickSpot(ball)));
      case OUT_OVER_TOUCH_LINE, AIMLESS_KICK, DOUBLE_TOUCH, DRIBBLED_TOO_FAR ->
          Optional.of(freeKick(other, pitch.freeKickSpot(at)));
      case TOO_MANY_SUBSTITUTIONS ->
          Optional.of(freeKick(other, pitch.cornerSpot(new Vec2(-pitch.side(other), ball.y()))));
      default -> Optional.empty();
    };
  }
}
