package org.pitchwork.sim.referee;

import org.jspecify.annotations.Nullable;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.physics.Touch;

/** Who takes a kick-off or free kick must then wait until another robot has touched the ball. */
final class DoubleTouchRule implements Rule {
  private @Nullable Touch kicker;
  private boolean over;

  @Override
  public void judge(Scene scene) {
    Vec2 from = scene.game().kickedFrom;
    if (over || from == null || scene.game().isPenalty()) {
      return;
    }
    for (Touch touch : scene.truth().touches()) {
      if (touch.team() != scene.game().owner
          || (kicker != null && !kicker.isBySameRobotAs(touch))) {
        over = true;
        return;
      }
      kicker = touch;
      if (touch.position().distanceTo(from) > Game.IN_PLAY + 2 * scene.sight().metres()) {
        scene.call(Call.Kind.DOUBLE_TOUCH, touch, from);
        over = true;
        return;
      }
    }
  }
}
