package org.pitchwork.ui.field;

import org.eclipse.swt.graphics.Point;
import org.pitchwork.api.world.Field;
import org.pitchwork.geometry.Vec2;

/** How the user has panned, zoomed and turned the field. */
final class Viewpoint {
  private static final double MOST_ZOOM = 40;
  private static final double LEAST_ZOOM = 0.5;

  private Vec2 centre = Vec2.ZERO;
  private double zoom = 1;
  private boolean turned;

  /** Returns the lens for a canvas of that size; unzoomed, the walls just fit. */
  Lens lens(Field field, Point size) {
    double fit =
        Math.min(
            size.x / (field.length() + 2 * field.endMargin()),
            size.y / (field.width() + 2 * field.sideMargin()));
    double scale = Math.max(1, fit) * zoom * (turned ? -1 : 1);
    return new Lens(size.x / 2.0 - centre.x() * scale, size.y / 2.0 + centre.y() * scale, scale);
  }

  void pan(Vec2 by) {
    centre = centre.plus(by);
  }

  /** Zooms about a point of the field, which stays where it is on the screen. */
  void zoom(double factor, Vec2 about) {
    double newZoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
    centre = about.interpolate(centre, zoom / newZoom);
    zoom = newZoom;
  }

  void zoom(double factor) {
    zoom(factor, centre);
  }

  void turn() {
    turned = !turned;
  }

  void fit() {
    centre = Vec2.ZERO;
    zoom = 1;
  }
}
