package org.pitchwork.planner.baseline;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.planning.PlanRequest;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.api.planning.PlanResult.Reason;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.motion.support.space.FreeSpace;
import org.pitchwork.motion.support.space.Search;

/** Walks down a potential field in which the goal pulls with unit force and obstacles push. */
final class FieldDescent implements Search {
  static final Setting<Double> STEP =
      Setting.number("step", 0.02, "The length of one step downhill.").unit("m").range(0.001, 1);
  static final Setting<Double> REACH =
      Setting.number("reach", 0.25, "How far an obstacle pushes.").unit("m").range(0.01, 10);
  static final Setting<Double> PUSH =
      Setting.number("push", 0.3, "An obstacle's push at half its reach; the goal pulls with 1.")
          .range(0.001, 100);

  private static final int MOST_STEPS = 20_000;

  /** It is stuck when this many steps have taken it no farther than two. */
  private static final int PATIENCE = 30;

  private final double step;
  private final double reach;
  private final double push;
  private final Layer layer;

  FieldDescent(StageContext context) {
    step = context.settings().get(STEP);
    reach = context.settings().get(REACH);
    push = context.settings().get(PUSH);
    layer = context.layer("apf/descent");
  }

  @Override
  public PlanResult find(FreeSpace space, boolean again) {
    PlanRequest request = space.request();
    Vec2 here = request.start();
    var points = new ArrayList<Vec2>(List.of(here));
    while (here.distanceTo(request.goal()) > 2 * reach || !space.isFree(here, request.goal())) {
      Vec2 next = request.bounds().clamp(here.plus(force(request, here).withLength(step)));
      boolean circling =
          points.size() > PATIENCE
              && points.get(points.size() - PATIENCE).distanceTo(next) < 2 * step;
      if (circling || !space.isFree(here, next) || points.size() > MOST_STEPS) {
        layer.line(points, Color.RED);
        layer.label(here, "stuck", Color.RED);
        return new PlanResult.NoPath(
            points.size() > MOST_STEPS ? Reason.WORK_LIMIT : Reason.LOCAL_MINIMUM);
      }
      here = next;
      points.add(here);
    }
    points.add(request.goal());
    layer.line(points, Color.GREY);
    return new PlanResult.Found(new Path(points));
  }

  private Vec2 force(PlanRequest request, Vec2 here) {
    Vec2 force = request.goal().minus(here).withLength(1);
    for (Shape obstacle : request.obstacles()) {
      double gap = Math.max(1e-6, obstacle.distanceTo(here) - request.clearance());
      if (gap < reach) {
        // Khatib's repulsion, scaled to the setting.
        double nearness = reach / gap;
        Vec2 away = obstacle.pushOut(here, request.clearance() + 2 * reach).minus(here);
        force = force.plus(away.withLength(push * (nearness - 1) * nearness * nearness / 4));
      }
    }
    return force;
  }
}
