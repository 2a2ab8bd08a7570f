package org.pitchwork.planner.baseline;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.planning.PathPlanner;
import org.pitchwork.api.planning.PathPlannerFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.motion.support.space.SteadyPlanner;

/** The {@code apf} planner. */
@Component(service = PathPlannerFactory.class)
public final class ApfFactory implements PathPlannerFactory {
  @Override
  public String id() {
    return "apf";
  }

  @Override
  public String description() {
    return "Walks down a potential field. A baseline: it gets stuck in local minima.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        FieldDescent.STEP, FieldDescent.REACH, FieldDescent.PUSH, SteadyPlanner.STICKINESS);
  }

  @Override
  public PathPlanner create(StageContext context) {
    return new SteadyPlanner(new FieldDescent(context), context.settings());
  }
}
