package org.pitchwork.sim.physics;

import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.geometry.Vec2;

/**
 * The ball, with its spin. It slides until friction has matched spin and speed, and then rolls. The
 * teams' own prediction, {@link Ball#after}, is not used here.
 */
final class BallBody {
  /** A bounce slower than this, in m/s, ends the flight. */
  private static final double LEAST_BOUNCE = 0.3;

  /** The share of its spin that the ball keeps when it strikes something. */
  private static final double SPIN_KEPT = 0.3;

  private final BallModel carpet;
  Vec2 position = Vec2.ZERO;
  Vec2 velocity = Vec2.ZERO;
  double height;
  double climb;

  /** The velocity at which the ball's turning would roll it. */
  Vec2 spin = Vec2.ZERO;

  /** The robot that last pushed the ball out of itself in this move, unless a wall did since. */
  @Nullable RobotBody heldBy;

  /** Where a hand is drawing the ball. */
  @Nullable Vec2 pulledTo;

  BallBody(BallModel carpet) {
    this.carpet = carpet;
  }

  void set(Ball ball) {
    pulledTo = null;
    position = ball.position();
    velocity = ball.velocity();
    height = ball.height();
    climb = ball.climb();
    double share = carpet.rollingShare();
    double spinning =
        (Math.min(ball.rollingSpeed(), ball.speed()) - share * ball.speed()) / (1 - share);
    spin = velocity.withLength(Math.max(0, spinning));
  }

  /** Moves on by {@code seconds}; a ball in a dribbler does not feel the carpet. */
  void move(double seconds, boolean dribbled) {
    Vec2 before = velocity;
    heldBy = null;
    if (height > 0 || climb > 0) {
      fly(seconds);
    } else if (pulledTo != null) {
      velocity = Pull.velocity(position, pulledTo);
      spin = velocity;
    } else if (dribbled) {
      spin = velocity;
    } else {
      rub(seconds);
    }
    position = position.plus(before.plus(velocity).times(seconds / 2));
  }

  /** Bounces off a surface that faces along the unit {@code normal} and moves as given. */
  void bounce(Vec2 normal, Vec2 surfaceVelocity, double share) {
    double closing = surfaceVelocity.minus(velocity).dot(normal);
    if (closing > 0) {
      velocity = velocity.plus(normal.times(closing * (1 + share)));
      spin = spin.minus(normal.times(Math.min(0, spin.dot(normal)) * (1 - SPIN_KEPT)));
    }
  }

  private void fly(double seconds) {
    height += (climb - Ball.GRAVITY * seconds / 2) * seconds;
    climb -= Ball.GRAVITY * seconds;
    if (height <= 0) {
      height = 0;
      climb = -climb * carpet.bounceUp() < LEAST_BOUNCE ? 0 : -climb * carpet.bounceUp();
      // Striking the carpet takes out all slip at once, so only the first bounce costs speed.
      velocity = spin.interpolate(velocity, carpet.bounceForward());
      spin = velocity;
    }
  }

  private void rub(double seconds) {
    if (velocity.equals(spin)) {
      velocity = velocity.withLength(Math.max(0, velocity.length() - carpet.rolling() * seconds));
      spin = velocity;
      return;
    }
    double most = carpet.sliding() * seconds;
    Vec2 rolling = rollingVelocity();
    double left = velocity.distanceTo(rolling);
    velocity = left <= most ? rolling : velocity.interpolate(rolling, most / left);
    spin = left <= most ? rolling : spin.interpolate(rolling, most / left);
  }

  private Vec2 rollingVelocity() {
    return spin.interpolate(velocity, carpet.rollingShare());
  }

  Ball state() {
    return new Ball(position, velocity, height, climb, rollingVelocity().length(), carpet, 0);
  }
}
