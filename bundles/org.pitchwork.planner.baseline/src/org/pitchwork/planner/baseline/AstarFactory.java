package org.pitchwork.planner.baseline;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.planning.PathPlanner;
import org.pitchwork.api.planning.PathPlannerFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.motion.support.space.SteadyPlanner;

/** The {@code astar} planner. */
@Component(service = PathPlannerFactory.class)
public final class AstarFactory implements PathPlannerFactory {
  @Override
  public String id() {
    return "astar";
  }

  @Override
  public String description() {
    return "Searches a grid with A*. A baseline: slow when the grid is fine.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(GridSearch.CELL, SteadyPlanner.STICKINESS);
  }

  @Override
  public PathPlanner create(StageContext context) {
    return new SteadyPlanner(new GridSearch(context), context.settings());
  }
}
