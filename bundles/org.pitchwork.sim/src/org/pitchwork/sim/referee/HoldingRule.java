package org.pitchwork.sim.referee;

import java.util.Comparator;
import java.util.List;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;

/** A team may not wall the ball in, so that no opponent fits between its robots. */
final class HoldingRule implements Rule {
  /** Metres from the ball within which a robot is part of the ring. */
  private static final double RING = 0.3;

  private double held;

  @Override
  public void judge(Scene scene) {
    int near = 0;
    for (Robot robot : scene.truth().robots()) {
      near += robot.position().distanceTo(scene.ball()) < RING ? 1 : 0;
    }
    List<Robot> ring = near >= 3 && scene.game().isInPlay() ? ring(scene) : List.of();
    held = isClosed(ring, scene.ball()) ? held + scene.seconds() : 0;
    if (held > GRACE) {
      scene.call(Call.Kind.BALL_HOLDING, ring.get(0).team());
      held = 0;
    }
  }

  private static List<Robot> ring(Scene scene) {
    return scene.truth().robots().stream()
        .filter(robot -> robot.position().distanceTo(scene.ball()) < RING)
        .sorted(Comparator.comparing(r -> r.position().minus(scene.ball()).direction().radians()))
        .toList();
  }

  private static boolean isClosed(List<Robot> ring, Vec2 ball) {
    for (int i = 0; i < ring.size(); i++) {
      Robot one = ring.get(i);
      Robot next = ring.get((i + 1) % ring.size());
      if (one.team() != next.team()
          || one.position().distanceTo(next.position()) > 4 * Pitch.ROBOT_RADIUS
          || one.position().minus(ball).cross(next.position().minus(ball)) < 0) {
        return false;
      }
    }
    return !ring.isEmpty();
  }
}
