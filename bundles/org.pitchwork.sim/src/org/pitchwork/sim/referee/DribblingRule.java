package org.pitchwork.sim.referee;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.sim.physics.Touch;

/** A robot may take the ball 1 m from where it got it, and must then let it go visibly. */
final class DribblingRule implements Rule {
  private static final double LIMIT = 1;

  /** Metres between the ball and a robot's circle that count as a visible gap. */
  private static final double VISIBLE = 0.01;

  /** The first touch of each robot that has not yet let go. */
  private final List<Touch> starts = new ArrayList<>();

  @Override
  public void judge(Scene scene) {
    if (!scene.game().isInPlay()) {
      return;
    }
    starts.removeIf(
        start ->
            scene
                .truth()
                .robot(start.team(), start.id())
                .map(robot -> Pitch.gap(robot, scene.ball()) > VISIBLE)
                .orElse(true));
    for (Touch touch : scene.truth().touches()) {
      Touch start = starts.stream().filter(touch::isBySameRobotAs).findFirst().orElse(null);
      if (start == null) {
        starts.add(touch);
      } else if (start.position().distanceTo(touch.position())
          > LIMIT + 2 * scene.sight().metres()) {
        scene.call(Call.Kind.DRIBBLED_TOO_FAR, start, start.position());
        starts.remove(start);
      }
    }
  }
}
