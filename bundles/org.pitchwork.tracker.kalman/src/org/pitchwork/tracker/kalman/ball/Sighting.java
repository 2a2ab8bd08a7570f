package org.pitchwork.tracker.kalman.ball;

import org.pitchwork.api.world.Ball;
import org.pitchwork.geometry.Vec2;

/**
 * One detection of a ball.
 *
 * @param image where the camera's ray meets the floor, less the camera's offset
 * @param tilt the step from the image to the ball for each metre of height; zero if it is not known
 *     where the camera hangs
 * @param noise m², of the image on each axis
 * @param seam m², to add when it is compared with another camera's image
 * @param jitter s², of the time
 */
public record Sighting(
    double time, int camera, Vec2 image, Vec2 tilt, double noise, double seam, double jitter) {
  /** Returns the variance of the image of a ball at that speed, beside the given camera's. */
  double variance(double speed, int otherCamera) {
    return noise + jitter * speed * speed + (camera == otherCamera ? 0 : seam);
  }

  /** Returns how far a ball is from this ray, measured level. */
  double distanceTo(Ball ball) {
    return image.plus(tilt.times(ball.height())).distanceTo(ball.position());
  }
}
