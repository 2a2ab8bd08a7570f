package org.pitchwork.runtime.motion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.behaviour.Progress;
import org.pitchwork.api.control.Surroundings;
import org.pitchwork.api.control.Surroundings.Mover;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.planning.PlanRequest;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.motion.Router.Route;

class RouterTest {
  private static final Rectangle BOUNDS = new Rectangle(-3, -2, 3, 2);
  private static final Rectangle AREA = new Rectangle(2, -1, 4, 1);
  private static final double RADIUS = 0.1;

  private final List<PlanRequest> asked = new ArrayList<>();

  private static Router router(Vec2 position, Mover... others) {
    return new Router(
        position, new Surroundings(BOUNDS, RADIUS, List.of(AREA), List.of(others)), Route.IDLE);
  }

  private static Mover opponent(Vec2 at, double speed) {
    return new Mover(new Circle(at, RADIUS), new Vec2(0, speed), false, false);
  }

  private PlanResult straight(PlanRequest request) {
    asked.add(request);
    return new PlanResult.Found(Path.of(request.start(), request.goal()));
  }

  @Test
  void forbiddenTargetBecomesTheNearestFreePoint() {
    Route route = router(Vec2.ZERO).route(new Vec2(2.3, 0), this::straight);
    assertThat(route.progress()).isEqualTo(Progress.DIVERTED);
    assertThat(route.path().orElseThrow().goal().distanceTo(new Vec2(1.9, 0))).isLessThan(0.01);
  }

  @Test
  void wayOutComesFirstEvenWhenThereIsNoPathOnwards() {
    Route route =
        router(new Vec2(2.8, 0.8))
            .route(Vec2.ZERO, request -> new PlanResult.NoPath(PlanResult.Reason.UNREACHABLE));
    assertThat(route.progress()).isEqualTo(Progress.NO_PATH);
    assertThat(route.path().orElseThrow().goal().distanceTo(new Vec2(2.8, 1.1))).isLessThan(0.06);
  }

  @Test
  void wayOutNeverLeadsThroughTheWall() {
    Route route = router(new Vec2(3, 0.1)).route(Vec2.ZERO, this::straight);
    Vec2 exit = route.path().orElseThrow().points().get(1);
    assertThat(BOUNDS.contains(exit)).isTrue();
    assertThat(exit.distanceTo(new Vec2(3, 0.1))).isLessThan(1.15);
  }

  @Test
  void onlyRobotsThatStayAreObstacles() {
    router(Vec2.ZERO, opponent(new Vec2(1, 0), 0), opponent(new Vec2(1, 1), 2))
        .route(new Vec2(1, 1), this::straight);
    assertThat(asked.get(0).obstacles()).hasSize(2);
    assertThat(asked.get(0).goal()).isEqualTo(new Vec2(1, 1));
  }

  @Test
  void plannerIsAlwaysGivenFreeEndsHoweverCrowdedItIs() {
    var random = new SplittableRandom(1);
    for (int scene = 0; scene < 500; scene++) {
      var crowd = new Mover[10];
      for (int i = 0; i < crowd.length; i++) {
        crowd[i] = opponent(near(random), 0);
      }
      router(near(random), crowd).route(near(random), this::straight);
      PlanRequest request = asked.get(scene);
      for (Shape obstacle : request.obstacles()) {
        assertThat(obstacle.distanceTo(request.start())).isGreaterThanOrEqualTo(RADIUS);
        assertThat(obstacle.distanceTo(request.goal())).isGreaterThanOrEqualTo(RADIUS);
      }
    }
  }

  @Test
  void gapInUseStaysOpenWhenItBecomesTooNarrowToEnter() {
    var around =
        new Surroundings(
            BOUNDS,
            RADIUS,
            List.of(),
            List.of(opponent(new Vec2(1, 0.285), 0), opponent(new Vec2(1, -0.285), 0)));
    var target = new Vec2(2, 0);
    Route through = new Router(Vec2.ZERO, around, Route.IDLE).route(target, this::straight);
    new Router(Vec2.ZERO, around, through).route(target, this::straight);
    assertThat(asked.get(0).obstacles())
        .allMatch(shape -> shape.distanceTo(new Vec2(1, 0)) < RADIUS);
    assertThat(asked.get(1).obstacles())
        .allMatch(shape -> shape.distanceTo(new Vec2(1, 0)) > RADIUS);
  }

  private static Vec2 near(SplittableRandom random) {
    return new Vec2(random.nextDouble(1.3, 2.5), random.nextDouble(0.4, 1.6));
  }
}
