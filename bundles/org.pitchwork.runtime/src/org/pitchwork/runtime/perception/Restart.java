package org.pitchwork.runtime.perception;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.world.Ball;
import org.pitchwork.geometry.Vec2;

/** Watches for the ball to leave the spot of a restart, which no command of the referee tells. */
final class Restart {
  /** The ball is in play once it has moved this many metres. */
  private static final double IN_PLAY_DISTANCE = 0.05;

  /** Seconds for which it must stay away: one frame's false ball must not start the defenders. */
  private static final double CONFIRMING = 0.01;

  /** Seconds; where a ball that has been hidden for longer lies is a guess. */
  private static final double IN_VIEW = 0.01;

  private @Nullable Vec2 spot;
  private double awaySince = Double.POSITIVE_INFINITY;

  /** Takes what vision last saw, and tells whether the restart has been taken. */
  boolean isTaken(Estimate seen) {
    Optional<Ball> ball = seen.ball().filter(it -> it.unseenFor() < IN_VIEW);
    if (ball.isEmpty()) {
      return false;
    }
    Vec2 position = ball.get().position();
    spot = spot == null ? position : spot;
    boolean away = position.distanceTo(spot) > IN_PLAY_DISTANCE;
    awaySince = away ? Math.min(awaySince, seen.time()) : Double.POSITIVE_INFINITY;
    return seen.time() - awaySince >= CONFIRMING;
  }
}
