package org.pitchwork.control.nmpc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pitchwork.api.control.Surroundings;
import org.pitchwork.geometry.Capsule;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/** Turns a robot's surroundings into the circles that its centre must stay out of. */
final class KeepOuts {
  /** Circles along an edge are this share of their radius apart. */
  private static final double SPACING = 0.5;

  private final Vec2 position;
  private final double reach;
  private final List<Circle> circles = new ArrayList<>();

  private KeepOuts(Vec2 position, double reach) {
    this.position = position;
    this.reach = reach;
  }

  /** Returns the circles within so many metres of a position; the nearest, if there are many. */
  static List<Circle> near(Vec2 position, double reach, Surroundings around) {
    var found = new KeepOuts(position, reach);
    around.keepOuts().forEach(shape -> found.cover(shape, around.radius()));
    around.others().stream()
        .filter(other -> !other.contested())
        .forEach(other -> found.cover(other.body(), around.radius()));
    if (found.circles.size() <= Tuning.CIRCLES) {
      return found.circles;
    }
    found.circles.sort(Comparator.comparingDouble(circle -> circle.distanceTo(position)));
    return found.circles.subList(0, Tuning.CIRCLES);
  }

  private void cover(Shape shape, double robot) {
    if (shape instanceof Circle circle) {
      add(new Circle(circle.centre(), circle.radius() + robot));
    } else if (shape instanceof Capsule capsule) {
      chain(capsule.axis(), capsule.radius() + robot);
    } else if (!shape.contains(position)) {
      // From inside a rectangle, its edges would be a cage.
      List<Vec2> corners = ((Rectangle) shape).corners();
      for (int i = 0; i < corners.size(); i++) {
        chain(new Segment(corners.get(i), corners.get((i + 1) % corners.size())), robot);
      }
    }
  }

  private void chain(Segment axis, double radius) {
    int links = Math.max(1, (int) Math.ceil(axis.length() / (SPACING * radius)));
    double covering = Math.hypot(radius, axis.length() / links / 2);
    for (int i = 0; i <= links; i++) {
      add(new Circle(axis.from().interpolate(axis.to(), (double) i / links), covering));
    }
  }

  private void add(Circle circle) {
    if (circle.distanceTo(position) <= reach) {
      circles.add(circle);
    }
  }
}
