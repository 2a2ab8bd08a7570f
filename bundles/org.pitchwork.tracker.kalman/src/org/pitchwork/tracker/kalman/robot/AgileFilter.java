package org.pitchwork.tracker.kalman.robot;

import org.pitchwork.geometry.Vec2;
import org.pitchwork.tracker.kalman.filter.MotionFilter;

/**
 * A filter that is calm while a robot moves steadily and quick when it does not. Innovations that
 * keep pointing one way are the sign of a manoeuvre, and raise the process noise.
 */
final class AgileFilter {
  /** For a position in metres. */
  static final Temper DRIVING = new Temper(1, 0.002, 12, 0.4, 0.9, 15);

  /** For a heading in radians, which is mostly steady and then changes abruptly. */
  static final Temper TURNING = new Temper(25, 0.08, 12, 0.25, 0.4, 200);

  private static final double MOST_BOOST = 1000;

  /**
   * How a filter behaves.
   *
   * @param velocityVariance of the first guess, which is rest
   * @param news the share of the innovations' running mean that each new one makes up
   * @param chance the square of that mean, in variances, up to which it is put down to chance
   * @param boost how many times the noise is added for each variance beyond that
   */
  record Temper(
      double velocityVariance,
      double accelerationNoise,
      double jerkNoise,
      double news,
      double chance,
      double boost) {}

  private final MotionFilter filter;
  private final Temper temper;
  private Vec2 drift = Vec2.ZERO;

  AgileFilter(double time, Vec2 start, double variance, Temper temper) {
    this.temper = temper;
    filter = new MotionFilter(time, start, variance, temper.velocityVariance());
  }

  void take(double time, Vec2 measured, double variance) {
    double unexplained = Math.max(0, drift.dot(drift) - temper.chance());
    double boost = Math.min(MOST_BOOST, 1 + temper.boost() * unexplained);
    filter.advance(time, temper.accelerationNoise() * boost, temper.jerkNoise() * boost);
    drift = drift.interpolate(filter.correct(time, measured, variance), temper.news());
  }

  MotionFilter state() {
    return filter;
  }
}
