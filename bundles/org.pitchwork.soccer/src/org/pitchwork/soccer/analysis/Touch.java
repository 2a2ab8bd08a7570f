package org.pitchwork.soccer.analysis;

import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;

/**
 * How our kickers take a ball that comes at an angle. It differs much from one build of robot to
 * the next, so it is learnt from where one-touch kicks go.
 */
public final class Touch {
  /** Seconds after the kick at which the ball's way is known, and has seldom been crossed. */
  private static final double JUDGED_AFTER = 0.2;

  /** m/s along the face; a ball that comes more squarely tells nothing of the slip. */
  private static final double LEAST_SIDEWAYS = 1;

  /** A ball has been kicked and not turned since if it is this far off, and goes straight on. */
  private static final double LEAST_WAY = 0.5;

  private static final double STRAIGHT_ON_COSINE = 0.99;

  /** A slip beyond these is no slip: the ball has hit the side of the kicker's mouth. */
  private static final double LEAST_SLIP = -0.05;

  private static final double MOST_SLIP = 1.6;

  /** The weight of the first shot against the setting, and the least of any later one. */
  private static final double FIRST_WEIGHT = 0.75;

  private static final double LEAST_WEIGHT = 0.15;

  /**
   * Radians beyond the widest angle at which half of the balls glance off, and the doubt of that.
   */
  private static final double GLANCING = 0.12;

  /** Radians by which a kick that glances off narrows the widest angle; a clean one widens it. */
  private static final double NARROWING = 0.17;

  private static final double WIDENING = 0.03;
  private static final double NARROWEST = 0.5;

  private record Kicked(Pose kicker, double sideways, double speed, double angle, double time) {}

  private final double widestAllowed;
  private double widest;
  private double slip;
  private double weight = FIRST_WEIGHT;
  private @Nullable Kicked kicked;

  Touch(double slip, double widest) {
    this.slip = slip;
    this.widest = widest;
    widestAllowed = widest;
  }

  /**
   * Returns the share of its speed along the kicker's face that a kicked ball keeps; spin can make
   * it over 1.
   */
  public double slip() {
    return slip;
  }

  /** Returns the most radians between a pass and its one-touch kick that should be planned. */
  public double widest() {
    return widest;
  }

  /**
   * Returns the chance that a ball which is turned by an angle with this cosine is struck cleanly.
   */
  double chance(double cosine) {
    return Ramp.chance(cosine - Math.cos(widest + GLANCING), GLANCING);
  }

  /** Notes that a ball is about to meet a kicker, to be sent along a way at {@code speed}. */
  public void expect(Pose kicker, Vec2 incoming, Vec2 way, double speed, double now) {
    double angle = Math.abs(incoming.negated().direction().turnTo(way.direction()));
    kicked = new Kicked(kicker, Vec2.polar(1, kicker.heading()).cross(incoming), speed, angle, now);
  }

  /** Follows the ball by one cycle; {@code crowded} tells that an opponent may have touched it. */
  void watch(Ball ball, boolean crowded, double now) {
    Kicked kick = crowded ? null : kicked;
    kicked = kick;
    if (kick == null || now - kick.time() < JUDGED_AFTER) {
      return;
    }
    Vec2 way = ball.position().minus(kick.kicker().position());
    Vec2 local = kick.kicker().toLocal(ball.position());
    if (local.x() < LEAST_WAY && now - kick.time() < 1.5 * JUDGED_AFTER) {
      // The kicker may be hiding the ball.
      return;
    }
    kicked = null;
    boolean telling = Math.abs(kick.sideways()) >= LEAST_SIDEWAYS;
    double seen = telling ? local.y() / local.length() * kick.speed() / kick.sideways() : slip;
    boolean clean =
        local.x() > LEAST_WAY
            && ball.speed() > kick.speed() / 2
            && seen > LEAST_SLIP
            && seen < MOST_SLIP;
    if (kick.angle() > widest - 4 * GLANCING) {
      widest =
          Math.min(widestAllowed, Math.max(NARROWEST, widest + (clean ? WIDENING : -NARROWING)));
    }
    if (clean
        && telling
        && way.dot(ball.velocity()) > STRAIGHT_ON_COSINE * way.length() * ball.speed()) {
      slip = Math.max(0, slip + weight * (seen - slip));
      weight = Math.max(LEAST_WEIGHT, weight / (1 + weight));
    }
  }
}
