package org.pitchwork.sim.referee;

import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.settings.Division;

/**
 * Leads from a whistle to the restart. Every wait has an end, and the referee puts the ball down
 * when no team does, so that a match goes on whatever the teams do.
 */
final class Stoppage {
  /** Seconds of STOP before anyone fetches the ball. */
  private static final double PAUSE = 1;

  /** The most seconds to wait for robots to take their places. */
  private static final double PATIENCE = 10;

  /** Metres from the spot within which a ball that lies well is played from where it is. */
  private static final double NEAR_ENOUGH = 1;

  private static final double OFF_DEFENSE_AREA = 0.7;

  private final Game game;
  private final Hands hands;
  private final boolean teamsPlace;
  private int placementsLeft;
  private double ballPutAt = Double.NEGATIVE_INFINITY;

  Stoppage(Game game, Hands hands, boolean teamsPlace) {
    this.game = game;
    this.hands = hands;
    this.teamsPlace = teamsPlace;
  }

  void begin(Restart restart) {
    game.give(RefereeCommand.STOP);
    game.next = restart.command();
    game.spot = restart.spot();
    RefereeCommand.Kind kind = restart.command().kind();
    boolean byTeam =
        kind == RefereeCommand.Kind.FREE_KICK || kind == RefereeCommand.Kind.FORCE_START;
    // In Division A a failed placement hands the kick over, and the other team tries once.
    placementsLeft = !teamsPlace || !byTeam ? 0 : game.pitch.division == Division.A ? 2 : 1;
  }

  /** Goes on after a team's placement. */
  void placed(TeamColor team, boolean succeeded) {
    RefereeCommand ownKick = RefereeCommand.of(RefereeCommand.Kind.FREE_KICK, team);
    boolean kicksNext = ownKick.equals(game.next);
    if (succeeded) {
      placementsLeft = 0;
    } else if (kicksNext && game.pitch.division == Division.A) {
      game.next = RefereeCommand.of(RefereeCommand.Kind.FREE_KICK, team.opponent());
    }
    game.give(succeeded && kicksNext ? ownKick : RefereeCommand.STOP);
  }

  void step(Scene scene) {
    RefereeCommand next = game.next;
    Vec2 spot = game.spot;
    switch (game.phase) {
      case STOP -> {
        if (next != null && spot != null && game.age() >= PAUSE) {
          stopped(scene, next, spot);
        }
      }
      case PREPARE_KICKOFF -> prepare(scene, Vec2.ZERO, Readiness.forKickoff(scene));
      case PREPARE_PENALTY ->
          prepare(scene, game.pitch.penaltyMark(game.owner), Readiness.forPenalty(scene));
      default -> {}
    }
  }

  private void stopped(Scene scene, RefereeCommand next, Vec2 spot) {
    Vec2 ball = scene.ball();
    TeamColor placer = next.team().orElse(game.pitch.halfOf(ball));
    if (placementsLeft > 0 && liesWell(scene, spot)) {
      game.spot = ball;
      placementsLeft = 0;
    } else if (placementsLeft > 0 && game.team(placer).mayPlace() && canFetch(scene, placer)) {
      placementsLeft--;
      game.give(RefereeCommand.of(RefereeCommand.Kind.BALL_PLACEMENT, placer));
    } else {
      placementsLeft = 0;
      if (isReady(scene, spot, Readiness.forRestart(scene))) {
        game.give(next);
      }
    }
  }

  private void prepare(Scene scene, Vec2 spot, boolean robotsReady) {
    if (isReady(scene, spot, robotsReady)) {
      game.give(RefereeCommand.NORMAL_START);
    }
  }

  /** Keeps the ball on its spot, and tells when it is time for the next command. */
  private boolean isReady(Scene scene, Vec2 spot, boolean robotsReady) {
    if (!isAtRest(scene) || scene.ball().distanceTo(spot) > PlacementRule.TOLERANCE) {
      if (game.now() - ballPutAt >= PAUSE || game.age() >= PATIENCE) {
        hands.putBall(spot);
        ballPutAt = game.now();
      }
      return game.age() >= PATIENCE;
    }
    double waited = Math.min(game.age(), game.now() - ballPutAt);
    return (robotsReady && waited >= Rule.GRACE) || game.age() >= PATIENCE;
  }

  private boolean liesWell(Scene scene, Vec2 spot) {
    Vec2 ball = scene.ball();
    return isAtRest(scene)
        && ball.distanceTo(spot) < NEAR_ENOUGH
        && game.pitch.field.playingArea().contains(ball)
        && game.pitch.defenseArea(game.pitch.halfOf(ball)).distanceTo(ball) >= OFF_DEFENSE_AREA;
  }

  private boolean canFetch(Scene scene, TeamColor team) {
    return game.pitch.isReachable(scene.ball()) && !scene.truth().robots(team).isEmpty();
  }

  private static boolean isAtRest(Scene scene) {
    return scene.truth().ball().speed() < PlacementRule.AT_REST && !scene.truth().ball().isFlying();
  }
}
