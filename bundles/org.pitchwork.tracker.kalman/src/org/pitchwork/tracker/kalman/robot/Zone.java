package org.pitchwork.tracker.kalman.robot;

import org.pitchwork.api.world.Field;
import org.pitchwork.geometry.Vec2;

/** Where a pattern is, from the least likely place for a robot to the most. */
enum Zone {
  /** Beyond the walls. */
  OUTSIDE,
  /** Between the lines and the walls. */
  MARGIN,
  FIELD;

  static Zone of(Vec2 point, Field field) {
    double x = Math.abs(point.x()) - field.length() / 2;
    double y = Math.abs(point.y()) - field.width() / 2;
    if (x <= 0 && y <= 0) {
      return FIELD;
    }
    return x <= field.endMargin() && y <= field.sideMargin() ? MARGIN : OUTSIDE;
  }
}
