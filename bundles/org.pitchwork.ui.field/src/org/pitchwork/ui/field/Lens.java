package org.pitchwork.ui.field;

import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;

/**
 * Maps the field to the screen, with +y up.
 *
 * @param x where the field's centre is, in points
 * @param scale points for each metre; negative when the field is seen from the other side
 */
record Lens(double x, double y, double scale) {
  /** Keeps far-off drawings within what every system's graphics can take. */
  private static final double FAR = 30_000;

  float screenX(Vec2 point) {
    return (float) Math.max(-FAR, Math.min(FAR, x + point.x() * scale));
  }

  float screenY(Vec2 point) {
    return (float) Math.max(-FAR, Math.min(FAR, y - point.y() * scale));
  }

  float length(double metres) {
    return (float) Math.min(FAR, metres * Math.abs(scale));
  }

  /** Returns a direction as SWT's arcs take it. */
  float degrees(Rotation direction) {
    return (float) Math.toDegrees(direction.radians()) + (scale < 0 ? 180 : 0);
  }

  Vec2 toField(int screenX, int screenY) {
    return new Vec2((screenX - x) / scale, (y - screenY) / scale);
  }

  /** Returns the lens for axes that may be turned by half a turn. */
  Lens turned(boolean turned) {
    return turned ? new Lens(x, y, -scale) : this;
  }
}
