package org.pitchwork.tracker.kalman.ball;

import org.pitchwork.api.world.Ball;
import org.pitchwork.geometry.Vec2;

/** Copies of a ball with one thing changed. */
final class Balls {
  private Balls() {}

  /** Returns the ball on the ground, rolling without slip. */
  static Ball moved(Ball ball, Vec2 position, Vec2 velocity) {
    return new Ball(position, velocity, 0, 0, velocity.length(), ball.model(), ball.unseenFor());
  }

  /** Returns the ball with the spin that its speed needs. */
  static Ball rolling(Ball ball) {
    return with(ball, ball.speed(), ball.unseenFor());
  }

  static Ball noFasterThan(Ball ball, double speed) {
    if (ball.speed() <= speed) {
      return ball;
    }
    return new Ball(
        ball.position(),
        ball.velocity().withLength(speed),
        ball.height(),
        ball.climb(),
        Math.min(ball.rollingSpeed(), speed),
        ball.model(),
        ball.unseenFor());
  }

  static Ball unseenFor(Ball ball, double seconds) {
    return with(ball, ball.rollingSpeed(), seconds);
  }

  private static Ball with(Ball ball, double rollingSpeed, double unseenFor) {
    return new Ball(
        ball.position(),
        ball.velocity(),
        ball.height(),
        ball.climb(),
        rollingSpeed,
        ball.model(),
        unseenFor);
  }
}
