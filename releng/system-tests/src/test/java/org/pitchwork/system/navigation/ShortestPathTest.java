package org.pitchwork.system.navigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchwork.system.navigation.Planning.CLEARANCE;
import static org.pitchwork.system.navigation.Planning.EAST;
import static org.pitchwork.system.navigation.Planning.FLOOR;
import static org.pitchwork.system.navigation.Planning.WEST;
import static org.pitchwork.system.navigation.Planning.across;
import static org.pitchwork.system.navigation.Planning.freePath;
import static org.pitchwork.system.navigation.Planning.isFree;
import static org.pitchwork.system.navigation.Planning.planner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.planning.PlanRequest;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.geometry.Capsule;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/** The tangent planner against a plain visibility graph, and in the places where rounding bites. */
class ShortestPathTest {
  private static final int SIDES = 16;

  @Test
  void isNeverLongerThanVisibilityGraphAmongAllKindsOfShape() {
    var random = new SplittableRandom(1);
    int detours = 0;
    for (int scene = 0; scene < 150; scene++) {
      PlanRequest request =
          across(Stream.generate(() -> shape(random)).limit(7).toArray(Shape[]::new));
      double upper = roundPolygons(request);
      if (Double.isFinite(upper) || planner("tangent").plan(request) instanceof PlanResult.Found) {
        double length = freePath(planner("tangent"), request).length();
        assertThat(length).as("%s", request).isLessThan(upper * 1.0005);
        detours += length > 4.01 ? 1 : 0;
      }
    }
    assertThat(detours).isGreaterThan(50);
  }

  @Test
  void passesEqualCirclesInOneRow() {
    PlanRequest row =
        across(
            post(-1, 0, 0.2),
            post(-0.5, 0, 0.2),
            post(0, 0, 0.2),
            post(0, 0, 0.2),
            post(1, 0, 0.2));
    double exact = 2 + 2 * (Math.sqrt(1 - 0.09) + 0.3 * Math.asin(0.3));
    assertThat(freePath(planner("tangent"), row).length()).isCloseTo(exact, within(1e-3));
  }

  @Test
  void squeezesThroughHairlineGapsOnAnArc() {
    // The only way leads over the lower circle, where the upper one leaves a micrometre.
    PlanRequest request = across(post(0, -0.9, 1.2), post(0, 1.400001, 0.9));
    assertThat(freePath(planner("tangent"), request).length()).isLessThan(4.2);
  }

  @Test
  void startsAndEndsOnTheVeryEdgeOfAnObstacle() {
    var request =
        new PlanRequest(
            new Vec2(-1, 0), new Vec2(1, 0), FLOOR, CLEARANCE, List.of(post(0, 0, 0.9)));
    assertThat(freePath(planner("tangent"), request).length()).isCloseTo(Math.PI, within(0.01));
  }

  @Test
  void turnsOnSharpCornersWhenTheRobotIsOnePoint() {
    var request = new PlanRequest(WEST, EAST, FLOOR, 0, List.of(new Rectangle(-1, -1, 1, 1.5)));
    assertThat(freePath(planner("tangent"), request).length())
        .isCloseTo(2 + 2 * Math.sqrt(2), within(1e-9));
  }

  private static Circle post(double x, double y, double radius) {
    return new Circle(new Vec2(x, y), radius);
  }

  private static Shape shape(SplittableRandom random) {
    var at = new Vec2(random.nextDouble(-1.5, 1.5), random.nextDouble(-2, 2));
    var size = new Vec2(random.nextDouble(-1, 1), random.nextDouble(-1.5, 1.5));
    return switch (random.nextInt(3)) {
      case 0 -> new Circle(at, random.nextDouble(0.6));
      case 1 -> Rectangle.around(at, Math.abs(size.x()), Math.abs(size.y()));
      default -> new Capsule(new Segment(at, at.plus(size)), random.nextDouble(0.3));
    };
  }

  /** Returns the length of the shortest path through the corners of polygons round every curve. */
  private static double roundPolygons(PlanRequest request) {
    var points = new ArrayList<>(List.of(request.start(), request.goal()));
    for (Shape shape : request.obstacles()) {
      for (Circle curve : curves(shape)) {
        for (int i = 0; i < SIDES; i++) {
          double reach = (curve.radius() + CLEARANCE) / Math.cos(Math.PI / SIDES);
          points.add(
              curve.centre().plus(Vec2.polar(reach, Rotation.of(2 * Math.PI * (i + 0.5) / SIDES))));
        }
      }
    }
    points.subList(2, points.size()).removeIf(point -> !isFree(request, point, point));
    double[] cost = new double[points.size()];
    Arrays.fill(cost, 1, cost.length, Double.POSITIVE_INFINITY);
    boolean[] done = new boolean[cost.length];
    for (int at = 0; at != 1; at = cheapest(cost, done)) {
      done[at] = true;
      for (int next = 0; next < cost.length; next++) {
        double through = cost[at] + points.get(at).distanceTo(points.get(next));
        if (through < cost[next] && isFree(request, points.get(at), points.get(next))) {
          cost[next] = through;
        }
      }
    }
    return cost[1];
  }

  private static int cheapest(double[] cost, boolean[] done) {
    int best = 1;
    for (int i = 0; i < cost.length; i++) {
      best = !done[i] && cost[i] < cost[best] ? i : best;
    }
    return best;
  }

  private static List<Circle> curves(Shape shape) {
    if (shape instanceof Rectangle area) {
      return area.corners().stream().map(corner -> new Circle(corner, 0)).toList();
    }
    return shape instanceof Capsule capsule
        ? Stream.of(capsule.axis().from(), capsule.axis().to())
            .map(end -> new Circle(end, capsule.radius()))
            .toList()
        : List.of((Circle) shape);
  }
}
