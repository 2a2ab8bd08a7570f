package org.pitchwork.avoidance.fuzzy;

import java.util.List;
import java.util.Optional;
import org.pitchwork.geometry.Capsule;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/** An obstacle, or several with no safe gap between them, as the robot sees it. */
record Silhouette(Boundary left, Boundary right) {
  /**
   * Looks at one obstacle.
   *
   * @param ahead the direction of the goal
   * @param radius m, the robot's; the tight boundary is that far from the obstacle
   * @param margin m from the tight to the safety boundary
   */
  static Silhouette of(Shape shape, Vec2 from, Rotation ahead, double radius, double margin) {
    // Angles are measured from the nearest point, so that none wraps round behind the robot.
    Rotation nearest =
        from.minus(shape.pushOut(from, Math.abs(shape.distanceTo(from)) + 1)).direction();
    Boundary left = new Boundary(0, Double.NEGATIVE_INFINITY, 0);
    Boundary right = left;
    for (Circle corner : corners(shape)) {
      Vec2 way = corner.centre().minus(from);
      double bearing = ahead.turnTo(nearest) + nearest.turnTo(way.direction());
      double reach = corner.radius() + radius;
      double tight = spread(reach, way.length());
      double safe = spread(reach + margin, way.length());
      double distance = Math.sqrt(Math.max(0, way.dot(way) - reach * reach));
      left = left.wider(new Boundary(tight + bearing, safe + bearing, distance));
      right = right.wider(new Boundary(tight - bearing, safe - bearing, distance));
    }
    return new Silhouette(left, right);
  }

  /** From inside a boundary the angle goes on growing, which leads the robot out again. */
  private static double spread(double reach, double distance) {
    return distance >= reach ? Math.asin(reach / distance) : Math.PI * (1 - distance / reach / 2);
  }

  private static List<Circle> corners(Shape shape) {
    if (shape instanceof Rectangle area) {
      return area.corners().stream().map(corner -> new Circle(corner, 0)).toList();
    }
    if (shape instanceof Capsule capsule) {
      return List.of(
          new Circle(capsule.axis().from(), capsule.radius()),
          new Circle(capsule.axis().to(), capsule.radius()));
    }
    return List.of((Circle) shape);
  }

  /** Joins what blocks the line to the goal with all that adjoins it; empty if the line is free. */
  static Optional<Silhouette> inTheWay(List<Silhouette> all) {
    var line = new Silhouette(new Boundary(0, 0, 0), new Boundary(0, 0, 0));
    Silhouette joined = line;
    Silhouette before;
    do {
      before = joined;
      for (Silhouette other : all) {
        if (joined.left.safe() + other.right.safe() > 0
            && joined.right.safe() + other.left.safe() > 0) {
          joined = new Silhouette(joined.left.wider(other.left), joined.right.wider(other.right));
        }
      }
    } while (!joined.equals(before));
    return joined.equals(line) ? Optional.empty() : Optional.of(joined);
  }
}
