package org.pitchwork.sim.referee;

import java.util.EnumSet;
import java.util.Set;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.GameState.Phase;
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

  /** Seconds of STOP after a placement for an own kick, so that its event is in a packet. */
  private static final double BRIEF = 0.025;

  /** The most seconds to wait for robots to take their places. */
  private static final double PATIENCE = 10;

  /** Metres from the spot within which a ball that lies well is played from where it is. */
  private static final double NEAR_ENOUGH = 1;

  private static final double OFF_DEFENSE_AREA = 0.7;

  /** Seconds for which no camera may see a ball that a team is to fetch or kick. */
  private static final double LOST = 1;

  private final Game game;
  private final Hands hands;
  private final boolean teamsPlace;

  /** The teams that may still be asked to place the ball in this stoppage. */
  private final Set<TeamColor> placers = EnumSet.noneOf(TeamColor.class);

  /** Whether the next kick's team has just placed the ball, and so goes on at once. */
  private boolean placedByKicker;

  private double ballPutAt = Double.NEGATIVE_INFINITY;

  Stoppage(Game game, Hands hands, boolean teamsPlace) {
    this.game = game;
    this.hands = hands;
    this.teamsPlace = teamsPlace;
  }

  void begin(Restart restart) {
    game.give(RefereeCommand.STOP);
    plan(restart);
  }

  /** Lets a foul in a stoppage hand the restart over, unless that is a kick-off or penalty. */
  void overrule(Restart restart) {
    RefereeCommand next = game.next;
    if (next != null && isByTeam(next) && !next.equals(restart.command())) {
      plan(restart);
      if (game.phase == Phase.PLACEMENT) {
        game.give(RefereeCommand.STOP);
      }
    }
  }

  private void plan(Restart restart) {
    game.next = restart.command();
    game.spot = restart.spot();
    placedByKicker = false;
    placers.clear();
    if (teamsPlace && isByTeam(restart.command())) {
      placers.addAll(EnumSet.allOf(TeamColor.class));
    }
  }

  private static boolean isByTeam(RefereeCommand command) {
    return command.kind() == RefereeCommand.Kind.FREE_KICK
        || command.kind() == RefereeCommand.Kind.FORCE_START;
  }

  /** Goes on after a team's placement. */
  void placed(TeamColor team, boolean succeeded) {
    boolean kicksNext = RefereeCommand.of(RefereeCommand.Kind.FREE_KICK, team).equals(game.next);
    placedByKicker = succeeded && kicksNext;
    if (succeeded) {
      placers.clear();
    } else if (kicksNext && game.pitch.division == Division.A && wasOut()) {
      game.next = RefereeCommand.of(RefereeCommand.Kind.FREE_KICK, team.opponent());
    }
    game.give(RefereeCommand.STOP);
  }

  private boolean wasOut() {
    return game.hasEvent(Call.Kind.OUT_OVER_GOAL_LINE)
        || game.hasEvent(Call.Kind.OUT_OVER_TOUCH_LINE)
        || game.hasEvent(Call.Kind.INVALID_GOAL);
  }

  void step(Scene scene) {
    RefereeCommand next = game.next;
    Vec2 spot = game.spot;
    switch (game.phase) {
      case STOP -> {
        if (next != null
            && placedByKicker
            && game.age() >= BRIEF
            && Readiness.forKickBy(game.owner, scene)) {
          placedByKicker = false;
          game.give(next);
        } else if (next != null && spot != null && game.age() >= PAUSE) {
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
    TeamColor favoured = next.team().orElse(game.pitch.halfOf(ball));
    placedByKicker = false;
    placers.removeIf(team -> !game.team(team).mayPlace() || !canFetch(scene, team));
    if (!placers.isEmpty() && liesWell(scene, spot)) {
      game.spot = ball;
      placers.clear();
    } else if (!placers.isEmpty()) {
      TeamColor placer = placers.contains(favoured) ? favoured : favoured.opponent();
      placers.remove(placer);
      game.give(RefereeCommand.of(RefereeCommand.Kind.BALL_PLACEMENT, placer));
    } else {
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
    boolean impatient = game.age() >= PATIENCE;
    if (!scene.isAtRest()
        || isLost(scene)
        || scene.ball().distanceTo(spot) > PlacementRule.TOLERANCE) {
      if (game.now() - ballPutAt >= PAUSE) {
        // Robots that keep at the ball are carried away from it.
        hands.putBall(spot, impatient ? Pitch.ROOM : Ball.RADIUS);
        ballPutAt = game.now();
      }
      // Only a ground that does not move the ball, or a hand that holds it, gets this far.
      return game.age() >= 3 * PATIENCE;
    }
    double waited = Math.min(game.age(), game.now() - ballPutAt);
    return (robotsReady && waited >= Rule.GRACE) || impatient;
  }

  private boolean liesWell(Scene scene, Vec2 spot) {
    Vec2 ball = scene.ball();
    return scene.isAtRest()
        && !isLost(scene)
        && ball.distanceTo(spot) < NEAR_ENOUGH
        && game.pitch.field.playingArea().contains(ball)
        && game.pitch.defenseArea(game.pitch.halfOf(ball)).distanceTo(ball) >= OFF_DEFENSE_AREA;
  }

  private boolean canFetch(Scene scene, TeamColor team) {
    return game.pitch.isReachable(scene.ball()) && !isLost(scene) && !scene.players(team).isEmpty();
  }

  /** A ball that a robot hides is not lost. */
  private static boolean isLost(Scene scene) {
    return scene.truth().ball().unseenFor() > LOST
        && scene.truth().robots().stream()
            .allMatch(robot -> Pitch.gap(robot, scene.ball()) > Pitch.ROBOT_RADIUS);
  }
}
