package org.pitchwork.sim.referee;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;

/** The ball may stay neither on one spot nor in a defense area for long. */
final class ProgressRule implements Rule {
  /** Metres that the ball must move to count as progress. */
  private static final double PROGRESS = 0.2;

  private @Nullable Vec2 anchor;
  private double stuck;
  private double kept;

  @Override
  public void judge(Scene scene) {
    if (!scene.in(Phase.RUNNING) || !scene.game().isInPlay()) {
      return;
    }
    Vec2 ball = scene.ball();
    TeamColor defenders = scene.pitch().halfOf(ball);
    boolean inArea = scene.pitch().defenseArea(defenders).contains(ball);
    if (inArea || anchor == null || anchor.distanceTo(ball) > PROGRESS) {
      anchor = ball;
      stuck = 0;
    }
    stuck += scene.seconds();
    kept = inArea ? kept + scene.seconds() : 0;
    if (kept > scene.pitch().division.patience()) {
      scene.call(Call.Kind.KEEPER_HELD_BALL, defenders);
      kept = 0;
    } else if (stuck > scene.pitch().division.patience()) {
      scene.call(Call.Kind.NO_PROGRESS, Optional.empty(), OptionalInt.empty(), ball);
      stuck = 0;
    }
  }
}
