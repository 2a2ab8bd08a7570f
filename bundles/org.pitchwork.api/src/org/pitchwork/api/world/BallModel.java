package org.pitchwork.api.world;

/**
 * How a ball slows down on one carpet: a kicked ball slides, then rolls; a chipped one bounces.
 *
 * @param sliding deceleration in m/s², positive
 * @param rolling deceleration in m/s², positive
 * @param rollingShare the share of the kick speed at which rolling begins
 * @param bounceForward the share of the speed along the ground that a bounce keeps
 * @param bounceUp the share of the vertical speed that a bounce keeps
 */
public record BallModel(
    double sliding, double rolling, double rollingShare, double bounceForward, double bounceUp) {
  public static final BallModel TYPICAL = new BallModel(3.9, 0.35, 0.7, 0.75, 0.5);
}
