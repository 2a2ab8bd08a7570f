package org.pitchwork.avoidance.trajectory;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.control.AvoidanceController;
import org.pitchwork.api.control.AvoidanceControllerFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;

/** The {@code trajectory} avoidance. */
@Component(service = AvoidanceControllerFactory.class)
public final class TrajectoryFactory implements AvoidanceControllerFactory {
  @Override
  public String id() {
    return "trajectory";
  }

  @Override
  public String description() {
    return "Tries timed trajectories against moving robots, and brakes when none is safe.";
  }

  @Override
  public List<Setting<?>> settings() {
    return Margins.SETTINGS;
  }

  @Override
  public AvoidanceController create(StageContext context) {
    return new TrajectoryAvoidance(context);
  }
}
