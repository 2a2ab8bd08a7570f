package org.pitchwork.tracker.kalman.latency;

import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tracker.kalman.filter.Average;

/** The share of what they are told that our robots really drive and turn; wheels slip and wear. */
final class Obedience {
  /** The shortest strides that say anything, in metres and radians. */
  private static final double LEAST_WAY = 0.04;

  private static final double LEAST_TURN = 0.15;

  /** A stride that is off by more than this share was blocked or pushed. */
  private static final double MOST_OFF = 0.35;

  private final Average driving = new Average(1, 10, 500);
  private final Average turning = new Average(1, 10, 500);

  /** Takes what was commanded for a stride and what was seen, in the robot's frame. */
  void learn(Twist commanded, Twist seen) {
    Vec2 way = commanded.linear();
    if (way.length() > LEAST_WAY && seen.linear().distanceTo(way) < MOST_OFF * way.length()) {
      driving.add(seen.linear().dot(way) / way.dot(way));
    }
    double turn = Math.abs(commanded.angular());
    if (turn > LEAST_TURN && Math.abs(seen.angular() - commanded.angular()) < MOST_OFF * turn) {
      turning.add(seen.angular() / commanded.angular());
    }
  }

  /** Returns what the robots make of a velocity, or of a travel, that they are told. */
  Twist of(Twist commanded) {
    return new Twist(
        commanded.linear().times(driving.mean()), commanded.angular() * turning.mean());
  }
}
