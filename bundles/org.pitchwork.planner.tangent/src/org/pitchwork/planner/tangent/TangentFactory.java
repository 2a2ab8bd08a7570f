package org.pitchwork.planner.tangent;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.planning.PathPlanner;
import org.pitchwork.api.planning.PathPlannerFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.motion.support.space.SteadyPlanner;

/** The {@code tangent} planner. */
@Component(service = PathPlannerFactory.class)
public final class TangentFactory implements PathPlannerFactory {
  @Override
  public String id() {
    return "tangent";
  }

  @Override
  public String description() {
    return "Finds the exact shortest path along tangents and arcs.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(TangentSearch.TANGENTS, SteadyPlanner.STICKINESS);
  }

  @Override
  public PathPlanner create(StageContext context) {
    return new SteadyPlanner(new TangentSearch(context), context.settings());
  }
}
