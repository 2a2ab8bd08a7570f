package org.pitchwork.runtime.perception;

import java.util.List;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;

/** Finds NaN and infinity in a world, where every comparison of a rule would let them pass. */
final class Finite {
  private Finite() {}

  static boolean holds(World world) {
    return holds(world.ours())
        && holds(world.theirs())
        && world.ball().map(Finite::holds).orElse(true);
  }

  private static boolean holds(Ball ball) {
    return ball.position().isFinite() && ball.velocity().isFinite();
  }

  private static boolean holds(List<Robot> robots) {
    for (Robot robot : robots) {
      if (!robot.pose().isFinite() || !robot.velocity().isFinite()) {
        return false;
      }
    }
    return true;
  }
}
