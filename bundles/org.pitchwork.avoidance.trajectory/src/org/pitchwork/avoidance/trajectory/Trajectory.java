package org.pitchwork.avoidance.trajectory;

import java.util.List;
import org.pitchwork.api.control.Forecast;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;

/**
 * Positions at even steps of time. Primitive arrays that are filled again and again, because
 * hundreds of these are compared in a cycle.
 */
final class Trajectory {
  static final int STEPS = 20;

  final double[] x = new double[STEPS + 1];
  final double[] y = new double[STEPS + 1];

  /** Metres covered in the step that ends at each position. */
  final double[] stride = new double[STEPS + 1];

  private double minX;
  private double minY;
  private double maxX;
  private double maxY;

  /** Sets the positions in order, from step 0. */
  void set(int step, double newX, double newY) {
    x[step] = newX;
    y[step] = newY;
    if (step == 0) {
      minX = newX;
      maxX = newX;
      minY = newY;
      maxY = newY;
      return;
    }
    double dx = newX - x[step - 1];
    double dy = newY - y[step - 1];
    stride[step] = Math.sqrt(dx * dx + dy * dy);
    minX = newX < minX ? newX : minX;
    maxX = newX > maxX ? newX : maxX;
    minY = newY < minY ? newY : minY;
    maxY = newY > maxY ? newY : maxY;
  }

  void set(int step, Vec2 position) {
    set(step, position.x(), position.y());
  }

  Vec2 at(int step) {
    return new Vec2(x[step], y[step]);
  }

  /** Tells whether the box round this trajectory comes within a distance of another box. */
  boolean comesNear(double left, double bottom, double right, double top, double distance) {
    return left < maxX + distance
        && right > minX - distance
        && bottom < maxY + distance
        && top > minY - distance;
  }

  /** Returns by how many metres this trajectory leaves an area; negative if it stays inside. */
  double reachBeyond(Rectangle area) {
    return Math.max(
        Math.max(area.minX() - minX, maxX - area.maxX()),
        Math.max(area.minY() - minY, maxY - area.maxY()));
  }

  Forecast toForecast(double stepSeconds) {
    var positions = new Vec2[STEPS + 1];
    for (int step = 0; step <= STEPS; step++) {
      positions[step] = at(step);
    }
    return new Forecast(List.of(positions), stepSeconds, 0);
  }
}
