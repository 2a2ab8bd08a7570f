package org.pitchwork.match.watch;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.api.world.Ball;
import org.pitchwork.geometry.Vec2;

/**
 * The glimpses just before and after the one that is judged. A chip is known for one only near its
 * apex, and a kick's speed only some frames on, so a referee who waits sees better than a player.
 */
final class Hindsight {
  /** Seconds of later glimpses that are waited for. */
  static final double AHEAD = 0.35;

  /** How many earlier glimpses are kept: a quarter of a second. */
  private static final int BEHIND = 15;

  /** Metres within which a ball that is judged to lie still may have wandered in that time. */
  private static final double STILL = 0.008;

  /** Metres; a lower flight is not worth working back. */
  private static final double LOWEST_FLIGHT = 0.03;

  /** Within so many metres and m/s a ball is on its course. */
  private static final double NEAR = 0.02;

  private static final double ALIKE = 0.6;

  private final List<Glimpse> glimpses = new ArrayList<>();
  private int now = -1;

  void add(Glimpse glimpse) {
    glimpses.add(glimpse);
    dropSpike(1);
    dropSpike(2);
    if (glimpse.ball().height() > LOWEST_FLIGHT) {
      workBack(glimpse);
    }
  }

  /** Moves on to the next glimpse, if enough have come after it or no more will. */
  boolean advance(boolean ending) {
    if (now + 1 == glimpses.size()
        || (!ending && glimpses.get(glimpses.size() - 1).time() - at(1).time() < AHEAD)) {
      return false;
    }
    if (now == BEHIND) {
      glimpses.remove(0);
    } else {
      now++;
    }
    return true;
  }

  /** Returns the glimpse that many after the present one, or the nearest that there is. */
  Glimpse at(int offset) {
    return glimpses.get(Math.max(0, Math.min(glimpses.size() - 1, now + offset)));
  }

  /** Returns the present ball, without the speed that noise gives one that lies still. */
  Ball ball() {
    Ball ball = at(0).ball();
    for (int i = -BEHIND; i < 0; i++) {
      if (ball.isFlying() || at(i).ball().position().distanceTo(ball.position()) > STILL) {
        return ball;
      }
    }
    return at(1).ball().position().distanceTo(ball.position()) > STILL
        ? ball
        : new Ball(ball.position(), Vec2.ZERO, 0, 0, 0, ball.model(), ball.unseenFor());
  }

  /** Puts the ball back on a course that it left for that many glimpses, after a false sighting. */
  private void dropSpike(int length) {
    int last = glimpses.size() - 1;
    int first = last - length;
    if (first <= now || first < 1) {
      return;
    }
    Glimpse before = glimpses.get(first - 1);
    if (!isOnCourse(before, glimpses.get(first)) && isOnCourse(before, glimpses.get(last))) {
      for (int i = first; i < last; i++) {
        glimpses.set(i, glimpses.get(i).with(before.ballAt(glimpses.get(i))));
      }
    }
  }

  private static boolean isOnCourse(Glimpse before, Glimpse later) {
    Ball expected = before.ballAt(later);
    return expected.position().distanceTo(later.ball().position()) < NEAR
        && expected.velocity().distanceTo(later.ball().velocity()) < ALIKE;
  }

  /** Puts the ball where this hop had it, in the glimpses that took it for one on the ground. */
  private void workBack(Glimpse known) {
    Ball ball = known.ball();
    for (int i = glimpses.size() - 2; i > now; i--) {
      double ago = known.captured() - glimpses.get(i).captured();
      double height = ball.height() - (ball.climb() + Ball.GRAVITY * ago / 2) * ago;
      if (height < 0) {
        return;
      }
      var flown =
          new Ball(
              ball.position().minus(ball.velocity().times(ago)),
              ball.velocity(),
              height,
              ball.climb() + Ball.GRAVITY * ago,
              ball.rollingSpeed(),
              ball.model(),
              glimpses.get(i).ball().unseenFor());
      glimpses.set(i, glimpses.get(i).with(flown));
    }
  }
}
