package org.pitchwork.api.planning;

import java.util.List;
import org.pitchwork.geometry.Vec2;

/** Straight lines through at least two points, from start to goal. */
public record Path(List<Vec2> points) {
  public Path {
    points = List.copyOf(points);
    if (points.size() < 2) {
      throw new IllegalArgumentException("a path needs a start and a goal");
    }
  }

  public static Path of(Vec2... points) {
    return new Path(List.of(points));
  }

  public Vec2 start() {
    return points.get(0);
  }

  public Vec2 goal() {
    return points.get(points.size() - 1);
  }

  /** Returns the length in metres. */
  public double length() {
    double length = 0;
    for (int i = 1; i < points.size(); i++) {
      length += points.get(i - 1).distanceTo(points.get(i));
    }
    return length;
  }

  /** Returns the point {@code distance} metres along the path, or the goal if it is shorter. */
  public Vec2 pointAt(double distance) {
    double left = distance;
    for (int i = 1; i < points.size(); i++) {
      double leg = points.get(i - 1).distanceTo(points.get(i));
      if (left < leg) {
        return points.get(i - 1).towards(points.get(i), left);
      }
      left -= leg;
    }
    return goal();
  }
}
