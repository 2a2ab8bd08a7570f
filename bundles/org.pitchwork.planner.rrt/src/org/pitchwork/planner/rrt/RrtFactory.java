package org.pitchwork.planner.rrt;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.planning.PathPlanner;
import org.pitchwork.api.planning.PathPlannerFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.motion.support.space.SteadyPlanner;

/** The {@code rrt} planner. */
@Component(service = PathPlannerFactory.class)
public final class RrtFactory implements PathPlannerFactory {
  @Override
  public String id() {
    return "rrt";
  }

  @Override
  public String description() {
    return "Grows one random tree, biased to the goal, and smooths the path that it finds.";
  }

  @Override
  public List<Setting<?>> settings() {
    return TreeSearch.settingsWith(TreeSearch.GOAL_BIAS);
  }

  @Override
  public PathPlanner create(StageContext context) {
    return new SteadyPlanner(new RrtSearch(id(), context), context.settings());
  }
}
