package org.pitchwork.sim.referee;

import org.pitchwork.api.world.Ball;

/** No robot may make the ball faster than 6.5 m/s in three dimensions. */
final class BallSpeedRule implements Rule {
  private static final double LIMIT = 6.5;

  @Override
  public void judge(Scene scene) {
    double speed = speed(scene.truth().ball());
    if (scene.game().isLive()
        && !scene.truth().touches().isEmpty()
        && speed > LIMIT + scene.sight().speed()
        && speed > speed(scene.ballBefore())) {
      scene.callLastTouch(Call.Kind.BALL_TOO_FAST, scene.ball());
    }
  }

  private static double speed(Ball ball) {
    return Math.hypot(ball.speed(), ball.climb());
  }
}
