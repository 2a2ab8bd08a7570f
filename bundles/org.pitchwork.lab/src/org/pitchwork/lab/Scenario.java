package org.pitchwork.lab;

import java.util.List;
import org.pitchwork.api.vision.GoalOrder;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;

/**
 * A room, and what happens in it. Times are seconds from the start.
 *
 * @param known obstacles that the robot is told of; only its lasers find the walls and the movers
 * @param orders by time
 * @param settings the values of the single keys of the top, the base and the laser
 */
public record Scenario(
    Pose start,
    List<Circle> known,
    List<Segment> walls,
    List<Mover> movers,
    List<Order> orders,
    Settings settings,
    Settings base,
    Settings laser) {

  /** What the operator says, and when. */
  public record Order(double time, GoalOrder order) {}

  /** An obstacle that appears, moves in a straight line until it stops, and vanishes. */
  public record Mover(Circle first, Vec2 velocity, double appears, double stops, double vanishes) {
    boolean isThere(double time) {
      return time >= appears && time < vanishes;
    }

    Circle at(double time) {
      double moving = Math.max(0, Math.min(time, stops) - appears);
      return new Circle(first.centre().plus(velocity.times(moving)), first.radius());
    }
  }

  List<Circle> moversAt(double time) {
    return movers.stream().filter(it -> it.isThere(time)).map(it -> it.at(time)).toList();
  }

  /** Returns the metres from a point to the nearest thing. */
  double distanceFrom(Vec2 point, double time) {
    double least = Double.POSITIVE_INFINITY;
    for (List<Circle> circles : List.of(known, moversAt(time))) {
      for (Circle circle : circles) {
        least = Math.min(least, circle.distanceTo(point));
      }
    }
    for (Segment wall : walls) {
      least = Math.min(least, wall.distanceTo(point));
    }
    return least;
  }
}
