package org.pitchwork.match.watch;

import java.util.List;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;

/**
 * What the tracker believed at one instant.
 *
 * @param time seconds on the match's clock
 * @param captured seconds on vision's, by which things move
 */
record Glimpse(double time, double captured, Ball ball, List<Robot> robots) {
  Glimpse with(Ball other) {
    return new Glimpse(time, captured, other, robots);
  }

  /** Returns this ball as it would be at a later glimpse, if nothing touched it. */
  Ball ballAt(Glimpse later) {
    return ball.after(Math.max(0, later.captured - captured));
  }

  /** Returns the same robot as it was here, or as given if it was not seen. */
  Robot find(Robot like) {
    for (Robot robot : robots) {
      if (robot.team() == like.team() && robot.id() == like.id()) {
        return robot;
      }
    }
    return like;
  }
}
