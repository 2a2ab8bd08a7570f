package org.pitchwork.planner.rrt;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.planning.PathPlanner;
import org.pitchwork.api.planning.PathPlannerFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.motion.support.space.SteadyPlanner;

/** The {@code rrt-star} planner. */
@Component(service = PathPlannerFactory.class)
public final class RrtStarFactory implements PathPlannerFactory {
  @Override
  public String id() {
    return "rrt-star";
  }

  @Override
  public String description() {
    return "Rewires a random tree towards the shortest path; slower and shorter than rrt.";
  }

  @Override
  public List<Setting<?>> settings() {
    return TreeSearch.settingsWith(StarSearch.REFINE_SAMPLES);
  }

  @Override
  public PathPlanner create(StageContext context) {
    return new SteadyPlanner(new StarSearch(id(), context), context.settings());
  }
}
