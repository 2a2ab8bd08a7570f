package org.pitchwork.sim.referee;

import java.util.Optional;
import java.util.OptionalInt;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.physics.Touch;
import org.pitchwork.sim.settings.Division;

/** Goals, and every other way in which the ball leaves the field. */
final class BallOutRule implements Rule {
  private static final double HIGHEST_SHOT = 0.15;
  private static final double CROSSBAR = 0.16;

  /** Metres behind the halfway line within which a kick, such as a kick-off, is not aimless. */
  private static final double ON_HALFWAY_LINE = 0.1;

  /** By team: the ball's greatest height since that team touched it. */
  private final double[] peaks = new double[2];

  @Override
  public void judge(Scene scene) {
    Ball ball = scene.truth().ball();
    for (Touch touch : scene.truth().touches()) {
      peaks[index(touch.team())] = 0;
    }
    for (int i = 0; i < peaks.length; i++) {
      peaks[i] = Math.max(peaks[i], ball.height());
    }
    Pitch pitch = scene.pitch();
    Vec2 before = scene.ballBefore().position();
    if (scene.game().isInPlay() && pitch.holds(before) && !pitch.holds(ball.position())) {
      left(scene, crossing(pitch, before, ball.position()));
    }
    Touch lift = scene.game().lastLift;
    if (pitch.field.walls().contains(before)
        && !pitch.field.walls().contains(ball.position())
        && lift != null
        && ball.isFlying()
        && !scene.in(Phase.HALT)) {
      scene.call(Call.Kind.BOUNDARY_CROSSING, lift, ball.position());
    }
  }

  private void left(Scene scene, Vec2 at) {
    Field field = scene.pitch().field;
    TeamColor attackers = scene.pitch().halfOf(at).opponent();
    Touch last = scene.game().lastTouch;
    if (Math.abs(at.y()) - field.width() / 2 > Math.abs(at.x()) - field.length() / 2) {
      scene.callLastTouch(Call.Kind.OUT_OVER_TOUCH_LINE, at);
    } else if (Math.abs(at.y()) < field.goalWidth() / 2
        && scene.truth().ball().height() < CROSSBAR) {
      Call.Kind kind = counts(scene, attackers) ? Call.Kind.GOAL : Call.Kind.INVALID_GOAL;
      if (last != null && last.team() == attackers) {
        scene.call(kind, last, at);
      } else {
        scene.call(kind, Optional.of(attackers), OptionalInt.empty(), at);
      }
    } else if (last != null && isAimless(scene, last, attackers)) {
      scene.call(Call.Kind.AIMLESS_KICK, last, last.position());
    } else {
      scene.callLastTouch(Call.Kind.OUT_OVER_GOAL_LINE, at);
    }
  }

  private boolean counts(Scene scene, TeamColor scorers) {
    return scene.game().isPenalty()
        || (peaks[index(scorers)] <= HIGHEST_SHOT
            && scene.players(scorers).size() <= scene.game().team(scorers).allowedRobots());
  }

  private static boolean isAimless(Scene scene, Touch last, TeamColor attackers) {
    return scene.pitch().division == Division.B
        && !scene.game().isPenalty()
        && last.team() == attackers
        && last.position().x() * scene.pitch().side(attackers) > ON_HALFWAY_LINE;
  }

  /** Returns the first point on the way that is wholly over a line. */
  private static Vec2 crossing(Pitch pitch, Vec2 inside, Vec2 outside) {
    Vec2 in = inside;
    Vec2 out = outside;
    while (in.distanceTo(out) > 1e-4) {
      Vec2 middle = in.interpolate(out, 0.5);
      in = pitch.holds(middle) ? middle : in;
      out = pitch.holds(middle) ? out : middle;
    }
    return out;
  }

  private static int index(TeamColor team) {
    return team == TeamColor.BLUE ? 0 : 1;
  }
}
