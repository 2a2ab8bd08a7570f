package org.pitchwork.system.navigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.system.navigation.Planning.EAST;
import static org.pitchwork.system.navigation.Planning.WEST;
import static org.pitchwork.system.navigation.Planning.across;
import static org.pitchwork.system.navigation.Planning.freePath;
import static org.pitchwork.system.navigation.Planning.planner;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.planning.PathPlanner;
import org.pitchwork.api.planning.PlanRequest;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.api.planning.PlanResult.NoPath;
import org.pitchwork.api.planning.PlanResult.Reason;
import org.pitchwork.cli.plan.Scene;
import org.pitchwork.cli.plan.SceneReader;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.geometry.Capsule;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.system.Product;
import org.pitchwork.testkit.FakeContext;

class PlannersTest {
  private static final List<Scene> SCENES =
      SceneReader.read(Product.ROOT.resolve("examples/planning/scenes.jsonl"));
  private static final PlanRequest ONE_POST = across(new Circle(new Vec2(0, 0.1), 0.4));
  private static final PlanRequest CUP =
      across(
          new Rectangle(0, -1, 0.2, 1),
          new Rectangle(-1, 0.8, 0.2, 1),
          new Rectangle(-1, -1, 0.2, -0.8));

  static List<String> all() {
    return List.of("tangent", "rrt", "rrt-connect", "rrt-star", "astar", "apf");
  }

  static List<String> complete() {
    return all().stream().filter(id -> !id.equals("apf")).toList();
  }

  @ParameterizedTest
  @CsvSource({"tangent, 1.001", "rrt, 1.1", "rrt-connect, 1.1", "rrt-star, 1.05"})
  void solvesEveryExampleSceneNearlyOptimally(String id, double allowed) {
    var ratios = new DoubleSummaryStatistics();
    for (Scene scene : SCENES) {
      if (scene.shortest().isPresent()) {
        ratios.accept(
            freePath(planner(id), scene.request()).length() / scene.shortest().getAsDouble());
      } else {
        assertThat(planner(id).plan(scene.request())).isEqualTo(new NoPath(Reason.UNREACHABLE));
      }
    }
    assertThat(ratios.getMin()).isGreaterThan(1 - 1e-8);
    assertThat(ratios.getAverage()).isLessThan(allowed);
  }

  @ParameterizedTest
  @MethodSource("all")
  void goesStraightWhenNothingIsInTheWay(String id) {
    assertThat(freePath(planner(id), across(new Circle(new Vec2(0, 0.5), 0.4))))
        .isEqualTo(Path.of(WEST, EAST));
  }

  @ParameterizedTest
  @MethodSource("all")
  void namesTheEndThatIsBlocked(String id) {
    assertThat(planner(id).plan(across(new Circle(WEST, 0.1))))
        .isEqualTo(new NoPath(Reason.START_BLOCKED));
    assertThat(planner(id).plan(across(Rectangle.around(EAST, 1, 1))))
        .isEqualTo(new NoPath(Reason.GOAL_BLOCKED));
  }

  @ParameterizedTest
  @MethodSource("complete")
  void knowsThatWallsFromSideToSideCannotBePassed(String id) {
    var corridor = new Capsule(new Segment(new Vec2(-0.5, -1.8), new Vec2(0.5, 1.8)), 0.3);
    assertThat(planner(id).plan(across(corridor))).isEqualTo(new NoPath(Reason.UNREACHABLE));
    assertThat(
            planner(id)
                .plan(across(new Rectangle(0, -2, 1, 0), new Circle(new Vec2(0.5, 1), 0.95))))
        .isEqualTo(new NoPath(Reason.UNREACHABLE));
  }

  @ParameterizedTest
  @MethodSource("complete")
  void findsTheWayRoundTheCupThatTrapsThePotentialField(String id) {
    assertThat(freePath(planner(id), CUP).length()).isBetween(4.5, 6.0);
    assertThat(planner("apf").plan(CUP)).isEqualTo(new NoPath(Reason.LOCAL_MINIMUM));
  }

  @ParameterizedTest
  @MethodSource("all")
  void drawsItsReasoningOnItsOwnLayers(String id) {
    var context = new FakeContext().watchingLayers();
    freePath(planner(id, context), ONE_POST);
    assertThat(context.drawings().keySet())
        .isNotEmpty()
        .allMatch(name -> name.startsWith(id + "/"));
  }

  @ParameterizedTest
  @MethodSource("complete")
  void keepsItsSideOfAnObstacleThatJitters(String id) {
    var random = new SplittableRandom(1);
    PathPlanner planner = planner(id);
    double side = 0;
    for (int cycle = 0; cycle < 60; cycle++) {
      var centre = new Vec2(random.nextDouble(-0.02, 0.02), random.nextDouble(-0.02, 0.02));
      Path path = freePath(planner, across(new Circle(centre, 0.3)));
      double now = Math.signum(path.pointAt(path.length() / 2).y());
      assertThat(now * side).as("cycle %d", cycle).isGreaterThan(-1);
      side = now;
    }
  }

  @Test
  void changesSideOnceTheOtherIsClearlyShorter() {
    PathPlanner planner = planner("tangent");
    assertThat(freePath(planner, across(new Circle(new Vec2(0, 0.05), 0.8))).pointAt(2).y())
        .isNegative();
    assertThat(freePath(planner, across(new Circle(new Vec2(0, -0.05), 0.8))).pointAt(2).y())
        .isNegative();
    assertThat(freePath(planner, across(new Circle(new Vec2(0, -0.3), 0.8))).pointAt(2).y())
        .isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "tangent, max-tangents",
    "rrt, max-samples",
    "rrt-connect, max-samples",
    "rrt-star, max-samples"
  })
  void givesUpAtItsBoundOnWork(String id, String key) {
    var context = new FakeContext().set(Setting.integer(key, 1, ""), 1);
    assertThat(planner(id, context).plan(CUP)).isEqualTo(new PlanResult.NoPath(Reason.WORK_LIMIT));
  }

  @Test
  void eachKindOfSmoothingShortensTheSameTreesPathFurther() {
    List<Path> paths =
        List.of("off", "skip", "tight").stream()
            .map(
                kind ->
                    new FakeContext()
                        .set(Setting.text("smoothing", "", ""), kind)
                        .set(Setting.number("step", 1, ""), 0.2))
            .map(context -> freePath(planner("rrt", context), CUP))
            .toList();
    assertThat(paths.get(0).length()).isLessThanOrEqualTo(0.2 * paths.get(0).points().size());
    assertThat(paths.get(0).points()).containsAll(paths.get(1).points());
    assertThat(paths.get(1).length())
        .isStrictlyBetween(paths.get(2).length(), paths.get(0).length());
  }
}
