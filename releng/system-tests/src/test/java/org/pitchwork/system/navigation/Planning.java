package org.pitchwork.system.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.planning.PathPlanner;
import org.pitchwork.api.planning.PlanRequest;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.system.Stack;
import org.pitchwork.testkit.FakeContext;

/** What the tests of planners share. */
final class Planning {
  static final Rectangle FLOOR = new Rectangle(-3, -2, 3, 2);
  static final Vec2 WEST = new Vec2(-2, 0);
  static final Vec2 EAST = new Vec2(2, 0);
  static final double CLEARANCE = 0.1;

  private static final double ROUNDING = 1e-8;

  private Planning() {}

  static PathPlanner planner(String id) {
    return planner(id, new FakeContext());
  }

  static PathPlanner planner(String id, FakeContext context) {
    return Stack.plugins().require(Slot.PLANNER, id).create(context);
  }

  static PlanRequest across(Shape... obstacles) {
    return new PlanRequest(WEST, EAST, FLOOR, CLEARANCE, List.of(obstacles));
  }

  /** Judges by the shapes' own distances, which no planner uses for its tests. */
  static boolean isFree(PlanRequest request, Vec2 from, Vec2 to) {
    Rectangle bounds = request.bounds().grown(ROUNDING);
    return bounds.contains(from)
        && bounds.contains(to)
        && request.obstacles().stream()
            .allMatch(
                shape -> shape.distanceTo(new Segment(from, to)) > request.clearance() - ROUNDING);
  }

  /** Plans, and checks that there is a path and that it is a free one from start to goal. */
  static Path freePath(PathPlanner planner, PlanRequest request) {
    PlanResult result = planner.plan(request);
    assertThat(result).as("%s", request).isInstanceOf(PlanResult.Found.class);
    Path path = ((PlanResult.Found) result).path();
    assertThat(path.start()).isEqualTo(request.start());
    assertThat(path.goal()).isEqualTo(request.goal());
    for (int i = 1; i < path.points().size(); i++) {
      assertThat(isFree(request, path.points().get(i - 1), path.points().get(i)))
          .as("leg %d in %s", i, request)
          .isTrue();
    }
    return path;
  }
}
