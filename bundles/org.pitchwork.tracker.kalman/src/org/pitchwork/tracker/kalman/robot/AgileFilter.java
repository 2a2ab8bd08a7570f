package org.pitchwork.tracker.kalman.robot;

import org.pitchwork.geometry.Vec2;
import org.pitchwork.tracker.kalman.filter.MotionFilter;

/**
 * A filter that is calm while a robot moves steadily and quick when it does not. Innovations that
 * keep pointing one way are the sign of a manoeuvre, and raise the process noise.
 */
final class AgileFilter {
  /** The share of the running mean that each innovation makes up. */
  private static final double NEWS = 0.4;

  /** The square of that mean, in variances, up to which it is put down to chance. */
  private static final double CHANCE = 0.9;

  private static final double BOOST = 8;
  private static final double MOST_BOOST = 300;

  private final MotionFilter filter;
  private final double accelerationNoise;
  private final double jerkNoise;
  private Vec2 drift = Vec2.ZERO;

  /** The {@code agility} scales speeds and accelerations: 1 suits metres. */
  AgileFilter(double time, Vec2 start, double variance, double agility) {
    double scale = agility * agility;
    filter = new MotionFilter(time, start, variance, scale);
    accelerationNoise = 0.01 * scale;
    jerkNoise = 15 * scale;
  }

  void take(double time, Vec2 measured, double variance) {
    double boost = Math.min(MOST_BOOST, 1 + BOOST * Math.max(0, drift.dot(drift) - CHANCE));
    filter.advance(time, accelerationNoise * boost, jerkNoise * boost);
    drift = drift.interpolate(filter.correct(time, measured, variance), NEWS);
  }

  MotionFilter state() {
    return filter;
  }
}
