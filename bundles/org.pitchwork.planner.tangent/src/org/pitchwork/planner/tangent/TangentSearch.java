package org.pitchwork.planner.tangent;

import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.api.planning.PlanResult.Reason;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.motion.support.space.Enclosure;
import org.pitchwork.motion.support.space.FreeSpace;
import org.pitchwork.motion.support.space.Search;

/** Runs the search of the tangent graph within its bound on work. */
final class TangentSearch implements Search {
  static final Setting<Integer> TANGENTS =
      Setting.integer("max-tangents", 2_000_000, "The bound on work for one plan.")
          .range(1, 20_000_000);

  /** Most searches end sooner than this, and so never pay for the proof that there is no way. */
  private static final int TANGENTS_BEFORE_DOUBT = 2000;

  private final int mostTangents;
  private final Layer layer;

  TangentSearch(StageContext context) {
    mostTangents = context.settings().get(TANGENTS);
    layer = context.layer("tangent/tangents");
  }

  @Override
  public PlanResult find(FreeSpace space, boolean again) {
    var graph = new TangentGraph(space, layer);
    Leg last = graph.search(Math.min(mostTangents, TANGENTS_BEFORE_DOUBT));
    if (last == null && Enclosure.separatesStartFromGoal(space)) {
      return new PlanResult.NoPath(Reason.UNREACHABLE);
    }
    if (last == null) {
      last = graph.search(mostTangents);
    }
    if (last == null) {
      return new PlanResult.NoPath(graph.exhausted() ? Reason.UNREACHABLE : Reason.WORK_LIMIT);
    }
    return new PlanResult.Found(Outline.of(space, last));
  }
}
