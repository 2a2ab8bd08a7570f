package org.pitchwork.avoidance.trajectory;

import org.pitchwork.geometry.Vec2;

/**
 * A way to drive other than the controller's: steer to a velocity for some seconds, then follow the
 * path.
 *
 * @param pace m/s at most, once back on the path
 */
record Swerve(Vec2 velocity, double seconds, double pace) {
  static final Swerve NONE = atPace(Double.POSITIVE_INFINITY);

  /** Stays on the path, and only slows down. */
  static Swerve atPace(double pace) {
    return new Swerve(Vec2.ZERO, 0, pace);
  }

  /** Returns what is left of this swerve so many seconds later. */
  Swerve after(double elapsed) {
    return new Swerve(velocity, Math.max(0, seconds - elapsed), pace);
  }
}
