package org.pitchwork.testkit;

import static org.pitchwork.testkit.Promises.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.planning.PathPlanner;
import org.pitchwork.api.planning.PathPlannerFactory;
import org.pitchwork.api.planning.PlanRequest;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.geometry.Capsule;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/** A planner may give up on a hard scene, but a path that it returns must be free. */
final class PlannerContract {
  private static final Rectangle BOUNDS = new Rectangle(-4.5, -3, 4.5, 3);
  private static final Vec2 START = new Vec2(-3, 0.1);
  private static final Vec2 GOAL = new Vec2(3, -0.2);
  private static final double CLEARANCE = 0.1;
  private static final double SLACK = 1e-6;
  private static final int SCENES = 30;

  private PlannerContract() {}

  static void check(PathPlannerFactory factory, Promises promises) {
    promises.check(
        "It crosses an empty field", factory, (planner, context) -> finds(planner, request(GOAL)));
    promises.check(
        "It goes round one robot",
        factory,
        (planner, context) -> finds(planner, request(GOAL, new Circle(Vec2.ZERO, 0.09))));
    promises.check(
        "It has a path to where it is",
        factory,
        (planner, context) -> finds(planner, request(START)));
    promises.check(
        "It makes up no path through a wall",
        factory,
        (planner, context) -> plan(planner, request(GOAL, new Rectangle(-0.1, -4, 0.1, 4))));
    promises.check(
        "It makes up no path into an obstacle",
        factory,
        (planner, context) -> plan(planner, request(GOAL, new Circle(GOAL, 0.5))));
    promises.check("Its paths through a crowd are free", factory, PlannerContract::crowds);
    promises.checkRepeats(
        factory, (planner, context) -> scenes().stream().limit(5).map(planner::plan).toList());
  }

  private static void crowds(PathPlanner planner, FakeContext context) {
    for (PlanRequest request : scenes()) {
      context.advance(context.period());
      plan(planner, request);
    }
  }

  /** Start and goal are free, since obstacles stay 0.3 m short of them along x. */
  private static List<PlanRequest> scenes() {
    var random = new SplittableRandom(1);
    Supplier<Vec2> point = () -> new Vec2(random.nextDouble(-2, 2), random.nextDouble(-3, 3));
    var scenes = new ArrayList<PlanRequest>();
    for (int count = 0; count < SCENES; count++) {
      var obstacles = new ArrayList<Shape>();
      obstacles.add(Rectangle.around(point.get(), 1, 2));
      obstacles.add(new Capsule(new Segment(point.get(), point.get()), 0.05));
      for (int i = 0; i < count; i++) {
        obstacles.add(new Circle(point.get(), 0.09));
      }
      scenes.add(
          new PlanRequest(
              START, new Vec2(3, random.nextDouble(-3, 3)), BOUNDS, CLEARANCE, obstacles));
    }
    return scenes;
  }

  private static PlanRequest request(Vec2 goal, Shape... obstacles) {
    return new PlanRequest(START, goal, BOUNDS, CLEARANCE, List.of(obstacles));
  }

  private static void finds(PathPlanner planner, PlanRequest request) {
    PlanResult result = plan(planner, request);
    require(result instanceof PlanResult.Found, "it answered " + result + " to " + request);
  }

  private static PlanResult plan(PathPlanner planner, PlanRequest request) {
    PlanResult result = Objects.requireNonNull(planner.plan(request));
    if (result instanceof PlanResult.Found found) {
      Path path = found.path();
      require(
          path.start().distanceTo(request.start()) < SLACK,
          path + " does not begin at " + request.start());
      require(
          path.goal().distanceTo(request.goal()) < SLACK,
          path + " does not end at " + request.goal());
      for (int i = 1; i < path.points().size(); i++) {
        var leg = new Segment(path.points().get(i - 1), path.points().get(i));
        require(BOUNDS.distanceTo(leg.to()) < SLACK, leg + " leaves " + BOUNDS);
        for (Shape obstacle : request.obstacles()) {
          require(
              obstacle.distanceTo(leg) > CLEARANCE - SLACK,
              leg + " is within " + CLEARANCE + " m of " + obstacle);
        }
      }
    }
    return result;
  }
}
