package org.pitchwork.sim.referee;

import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;

/** A penalty fails when its time is up, or the ball goes back, or the keeper turns it away. */
final class PenaltyRule implements Rule {
  /** Metres that the ball may go back, as it does when a dribbler draws it in. */
  private static final double SLACK = 0.05;

  /** m/s; a slower ball has no direction to speak of. */
  private static final double MOVING = 0.1;

  private double furthest = Double.NEGATIVE_INFINITY;
  private boolean over;

  @Override
  public void judge(Scene scene) {
    Game game = scene.game();
    if (over || !game.isPenalty()) {
      return;
    }
    TeamColor takers = game.owner;
    double progress = -scene.pitch().side(takers) * scene.ball().x();
    furthest = Math.max(furthest, progress);
    Vec2 before = scene.ballBefore().velocity();
    boolean turnedAway =
        scene.truth().touches().stream().anyMatch(touch -> touch.team() != takers)
            && before.length() > MOVING
            && before.dot(scene.truth().ball().velocity()) <= 0;
    // A ball that is over a line has been judged already.
    if (scene.pitch().holds(scene.ball())
        && (turnedAway || progress < furthest - SLACK || game.now() >= game.deadline)) {
      scene.call(Call.Kind.PENALTY_FAILED, takers);
      over = true;
    }
  }
}
