package org.pitchwork.tracker.kalman.filter;

import org.pitchwork.geometry.Vec2;

/**
 * A Kalman filter of position, velocity and acceleration in the plane. The axes are alike and
 * independent, so they share one 3 x 3 covariance, which is written out in scalars: this runs for
 * every detection. Without jerk noise the acceleration stays zero.
 */
public final class MotionFilter {
  /** Seconds in which an acceleration is taken to die away. */
  private static final double ACCELERATION_LASTS = 0.3;

  private double time;
  private Vec2 position;
  private Vec2 velocity = Vec2.ZERO;
  private Vec2 acceleration = Vec2.ZERO;
  private double pp;
  private double pv;
  private double pa;
  private double vv;
  private double va;
  private double aa;

  /** Starts at rest, with the variances of a position and of that guess at the velocity. */
  public MotionFilter(double time, Vec2 position, double variance, double velocityVariance) {
    this.time = time;
    this.position = position;
    this.pp = variance;
    this.vv = velocityVariance;
  }

  public double time() {
    return time;
  }

  public Vec2 position() {
    return position;
  }

  public Vec2 velocity() {
    return velocity;
  }

  /** Returns the position at a time near the filter's own, by its velocity alone. */
  public Vec2 positionAt(double when) {
    return position.plus(velocity.times(when - time));
  }

  /** Returns the variance, on each axis, that the position would have at a later time. */
  public double varianceAt(double when, double accelerationNoise) {
    double dt = Math.max(0, when - time);
    return pp + dt * (2 * pv + dt * (vv + dt * accelerationNoise / 3));
  }

  /**
   * Moves on to a time; an earlier one changes nothing.
   *
   * @param accelerationNoise spectral density in m²/s³
   * @param jerkNoise spectral density in m²/s⁵
   */
  public void advance(double when, double accelerationNoise, double jerkNoise) {
    double dt = when - time;
    if (dt <= 0) {
      return;
    }
    double kept = 1 / (1 + dt / ACCELERATION_LASTS);
    double toV = dt * kept;
    double toP = dt * toV / 2;
    time = when;
    position = position.plus(velocity.times(dt)).plus(acceleration.times(toP));
    velocity = velocity.plus(acceleration.times(toV));
    acceleration = acceleration.times(kept);
    double withP = pp + dt * pv + toP * pa;
    double withV = pv + dt * vv + toP * va;
    double withA = pa + dt * va + toP * aa;
    double newVa = va + toV * aa;
    double jerk = jerkNoise * dt;
    double push = accelerationNoise * dt;
    pp = withP + dt * withV + toP * withA + dt * dt * (push / 3 + jerk * dt * dt / 20);
    pv = withV + toV * withA + dt * (push / 2 + jerk * dt * dt / 8);
    pa = kept * withA + jerk * dt * dt / 6;
    vv += toV * (va + newVa) + push + jerk * dt * dt / 3;
    va = kept * newVa + jerk * dt / 2;
    aa = kept * kept * aa + jerk;
  }

  /**
   * Takes in a position that was measured at the filter's time or, by a slower camera, a little
   * before. Returns the innovation in standard deviations.
   */
  public Vec2 correct(double when, Vec2 measured, double variance) {
    double late = time - when;
    double spread = pp + variance + late * late * vv;
    Vec2 innovation = measured.minus(positionAt(when));
    double gainP = pp / spread;
    double gainV = pv / spread;
    double gainA = pa / spread;
    position = position.plus(innovation.times(gainP));
    velocity = velocity.plus(innovation.times(gainV));
    acceleration = acceleration.plus(innovation.times(gainA));
    aa -= gainA * pa;
    va -= gainV * pa;
    vv -= gainV * pv;
    pa -= gainP * pa;
    pv -= gainP * pv;
    pp -= gainP * pp;
    return innovation.times(1 / Math.sqrt(spread));
  }

  /** Replaces the mean with one from a better model of the motion. */
  public void set(Vec2 newPosition, Vec2 newVelocity) {
    position = newPosition;
    velocity = newVelocity;
  }

  /** Admits that the velocity may have jumped. */
  public void doubtVelocity(double variance) {
    vv += variance;
  }
}
