package org.pitchwork.sim.referee;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.physics.Touch;

/** While a kick-off or penalty is prepared, nobody may move the ball. */
final class EarlyTouchRule implements Rule {
  private @Nullable Vec2 lay;
  private @Nullable Touch touch;

  @Override
  public void judge(Scene scene) {
    if (!scene.game().isPreparing() || scene.game().age() < 0) {
      return;
    }
    List<Touch> touches = scene.truth().touches();
    if (touches.isEmpty() && scene.isAtRest()) {
      lay = scene.ball();
      touch = null;
    } else if (touch == null && !touches.isEmpty()) {
      touch = touches.get(0);
    }
    if (lay != null && touch != null && lay.distanceTo(scene.ball()) > Game.IN_PLAY) {
      scene.call(Call.Kind.TOUCHED_BEFORE_START, touch, lay);
      lay = null;
    }
  }
}
