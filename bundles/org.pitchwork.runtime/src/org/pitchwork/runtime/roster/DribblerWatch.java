package org.pitchwork.runtime.roster;

import org.jspecify.annotations.Nullable;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;

/** Notices a dribbler that keeps losing a ball which nobody takes from it. */
final class DribblerWatch {
  /** Seconds for which the ball must have lain on the running dribbler to count as held. */
  private static final double HELD = 0.15;

  /** Metres that the robot draws the ball backwards, or radians that it turns with it, as proof. */
  private static final double DRAWN = 0.1;

  private static final double TURNED = 1.5;

  /** In m/s; a faster robot may lose the ball from a sound dribbler. */
  private static final double GENTLE = 0.8;

  private final Strikes strikes = new Strikes();
  private @Nullable Pose caught;
  private double caughtAt;
  private boolean held;

  boolean hasFailed(double now) {
    return strikes.isOut(now);
  }

  void watch(Grip grip, Robot robot, RobotCommand sent, double now) {
    if (sent.dribble() < 1
        || sent.kick().isPresent()
        || grip.contested()
        || robot.velocity().linear().length() > GENTLE) {
      caught = null;
    } else if (caught == null) {
      caught = grip.touching() ? robot.pose() : null;
      caughtAt = now;
      held = false;
    } else if (grip.gone()) {
      if (held) {
        strikes.failed(now);
      }
      caught = null;
    } else if (grip.touching()) {
      held = now - caughtAt >= HELD;
      if (caught.toLocal(robot.position()).x() < -DRAWN
          || Math.abs(caught.heading().turnTo(robot.pose().heading())) > TURNED) {
        strikes.worked();
      }
    }
  }
}
