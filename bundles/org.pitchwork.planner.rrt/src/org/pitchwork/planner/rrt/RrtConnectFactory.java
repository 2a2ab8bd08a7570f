package org.pitchwork.planner.rrt;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.planning.PathPlanner;
import org.pitchwork.api.planning.PathPlannerFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.motion.support.space.SteadyPlanner;

/** The {@code rrt-connect} planner. */
@Component(service = PathPlannerFactory.class)
public final class RrtConnectFactory implements PathPlannerFactory {
  @Override
  public String id() {
    return "rrt-connect";
  }

  @Override
  public String description() {
    return "Grows random trees from the start and the goal until they meet.";
  }

  @Override
  public List<Setting<?>> settings() {
    return TreeSearch.settingsWith();
  }

  @Override
  public PathPlanner create(StageContext context) {
    return new SteadyPlanner(new ConnectSearch(id(), context), context.settings());
  }
}
