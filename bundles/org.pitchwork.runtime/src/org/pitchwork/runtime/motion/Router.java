package org.pitchwork.runtime.motion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pitchwork.api.behaviour.Progress;
import org.pitchwork.api.control.Surroundings;
import org.pitchwork.api.control.Surroundings.Mover;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.planning.PlanRequest;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/**
 * Puts a question to the planner that it can answer: with free ends, and with only those robots as
 * obstacles that stay where they are. Robots on the move are left to the avoidance.
 */
final class Router {
  /** Metres that a path leaves between two robots, where there is room, and at least. */
  private static final double MARGIN = 0.08;

  private static final double LEAST_MARGIN = 0.025;

  /** Robots off the last path get this much more, so that noise cannot close a gap in use. */
  private static final double ENTRY_MARGIN = 0.015;

  /** A robot stays if it is slower than this, in m/s, and plans no more than so many metres. */
  private static final double STAYING_SPEED = 0.5;

  private static final double STAYING_WAY = 0.3;

  /** A robot less deep than this in a keep-out, in metres, leaves it on its way. */
  private static final double GRAZING = 0.04;

  private static final double HAIR = 1e-6;

  /** What came of asking. Without a path the robot should stand. */
  record Route(Optional<Path> path, Progress progress) {
    static final Route IDLE = new Route(Optional.empty(), Progress.IDLE);
  }

  private final Vec2 position;
  private final Surroundings around;
  private final List<Vec2> before;
  private final List<Mover> staying = new ArrayList<>();

  Router(Vec2 position, Surroundings around, Route before) {
    this.before = before.path().map(Path::points).orElse(List.of());
    this.position = position;
    this.around = around;
    for (Mover other : around.others()) {
      if (stays(other)) {
        staying.add(other);
      }
    }
  }

  private static boolean stays(Mover other) {
    return other.velocity().length() < STAYING_SPEED
        && (other.forecast().isEmpty()
            || other.forecast().get().at(Double.POSITIVE_INFINITY).distanceTo(other.body().centre())
                < STAYING_WAY);
  }

  Route route(Vec2 target, Function<PlanRequest, PlanResult> planner) {
    Vec2 start = room(obstacles(0, position, position)).nearestFree(position, target);
    Vec2 goal = goal(target);
    PlanResult result = planner.apply(request(start, goal, MARGIN));
    if (result instanceof PlanResult.NoPath && !staying.isEmpty()) {
      result = planner.apply(request(start, goal, LEAST_MARGIN));
    }
    if (!(result instanceof PlanResult.Found found)) {
      return new Route(
          Optional.of(Path.of(position, start)).filter(unused -> !start.equals(position)),
          Progress.NO_PATH);
    }
    Progress progress = goal.equals(target) ? Progress.UNDER_WAY : Progress.DIVERTED;
    if (start.equals(position)) {
      return new Route(Optional.of(found.path()), progress);
    }
    var points = new ArrayList<>(found.path().points());
    if (start.distanceTo(position) < GRAZING) {
      points.remove(0);
    }
    points.add(0, position);
    return new Route(Optional.of(new Path(points)), progress);
  }

  /** Round a robot that stands on the target all places are alike, so ours does not circle it. */
  private Vec2 goal(Vec2 target) {
    Room room = room(goalObstacles());
    Vec2 nearest = room.nearestFree(target, position);
    boolean asGood =
        nearest.distanceTo(target) > around.radius()
            && position.distanceTo(target) < nearest.distanceTo(target) + LEAST_MARGIN
            && room(around.keepOuts()).isFree(target);
    return asGood ? room.nearestFree(position, target) : nearest;
  }

  private PlanRequest request(Vec2 start, Vec2 goal, double margin) {
    return new PlanRequest(
        start, goal, around.bounds(), around.radius(), obstacles(margin, start, goal));
  }

  private Room room(List<Shape> obstacles) {
    return new Room(around.bounds(), obstacles, around.radius());
  }

  private List<Shape> goalObstacles() {
    var obstacles = new ArrayList<Shape>(around.keepOuts());
    for (Mover other : staying) {
      if (!other.contested()) {
        obstacles.add(new Circle(other.body().centre(), other.body().radius() + LEAST_MARGIN));
      }
    }
    return obstacles;
  }

  private double marginTo(Mover other, double margin) {
    if (other.contested() || margin < MARGIN) {
      return Math.min(margin, LEAST_MARGIN);
    }
    for (int i = 1; i < before.size(); i++) {
      double gap =
          other.body().distanceTo(new Segment(before.get(i - 1), before.get(i))) - around.radius();
      if (gap < margin + 4 * ENTRY_MARGIN) {
        return margin;
      }
    }
    return margin + ENTRY_MARGIN;
  }

  /** A robot that is close to either end shrinks, so that it does not swallow it. */
  private List<Shape> obstacles(double margin, Vec2 start, Vec2 goal) {
    var obstacles = new ArrayList<Shape>(around.keepOuts());
    for (Mover other : staying) {
      Vec2 centre = other.body().centre();
      double room =
          Math.min(centre.distanceTo(start), centre.distanceTo(goal)) - around.radius() - HAIR;
      double radius = Math.min(room, other.body().radius() + marginTo(other, margin));
      if (radius > 0) {
        obstacles.add(new Circle(centre, radius));
      }
    }
    return obstacles;
  }
}
