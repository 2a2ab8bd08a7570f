package org.pitchwork.soccer.analysis;

import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;

/**
 * The share of its speed along the kicker's face that a kicked ball keeps. It differs much from one
 * build of robot to the next, and is negative where the ball rebounds from the side of the mouth, so it is learnt from where one-touch shots go.
 */
public final class Slip {
  /** Seconds after the kick at which the ball's way is known, and has seldom been crossed. */
  private static final double JUDGED_AFTER = 0.2;

  /** m/s along the face; a ball that comes more squarely tells nothing. */
  private static final double LEAST_SIDEWAYS = 1;

  /** A ball has been kicked and not turned since if it is this far off, and goes straight on. */
  private static final double LEAST_WAY = 0.5;

  private static final double STRAIGHT_ON_COSINE = 0.99;

  /** The weight of the first shot against the setting, and the least of any later one. */
  private static final double FIRST_WEIGHT = 0.75;

  private static final double LEAST_WEIGHT = 0.15;

  private record Kicked(Pose kicker, double sideways, double speed, double time) {}

  private double share;
  private double weight = FIRST_WEIGHT;
  private @Nullable Kicked kicked;

  Slip(double share) {
    this.share = share;
  }

  public double share() {
    return share;
  }

  /** Notes that a ball with this velocity is about to meet a kicker, armed for {@code speed}. */
  public void expect(Pose kicker, Vec2 incoming, double speed, double now) {
    double sideways = Vec2.polar(1, kicker.heading()).cross(incoming);
    kicked = Math.abs(sideways) < LEAST_SIDEWAYS ? null : new Kicked(kicker, sideways, speed, now);
  }

  /** Follows the ball by one cycle. */
  void watch(Ball ball, double now) {
    Kicked kick = kicked;
    if (kick == null || now - kick.time() < JUDGED_AFTER) {
      return;
    }
    Vec2 way = ball.position().minus(kick.kicker().position());
    Vec2 local = kick.kicker().toLocal(ball.position());
    // The kicker may hide the ball for a moment.
    kicked = local.x() < LEAST_WAY && now - kick.time() < 2 * JUDGED_AFTER ? kick : null;
    if (local.x() > LEAST_WAY
        && local.x() > Math.abs(local.y())
        && way.dot(ball.velocity()) > STRAIGHT_ON_COSINE * way.length() * ball.speed()) {
      double seen = local.y() / local.x() * kick.speed() / kick.sideways();
      share = Ramp.within(share + weight * (seen - share), 1);
      weight = Math.max(LEAST_WEIGHT, weight / (1 + weight));
    }
  }
}
