package org.pitchwork.avoidance.trajectory;

import org.pitchwork.geometry.Vec2;

/** A way to leave the path: steer to a velocity for some seconds, then take up the path again. */
record Swerve(Vec2 velocity, double seconds) {
  static final Swerve NONE = new Swerve(Vec2.ZERO, 0);

  /** Returns what is left of this swerve so many seconds later. */
  Swerve after(double elapsed) {
    return new Swerve(velocity, Math.max(0, seconds - elapsed));
  }
}
