package org.pitchwork.avoidance.none;

import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.control.AvoidanceController;
import org.pitchwork.api.control.AvoidanceControllerFactory;
import org.pitchwork.api.stage.StageContext;

/** The {@code none} avoidance. */
@Component(service = AvoidanceControllerFactory.class)
public final class NoAvoidanceFactory implements AvoidanceControllerFactory {
  @Override
  public String id() {
    return "none";
  }

  @Override
  public String description() {
    return "Drives as the controller says. Only the planner keeps robots apart.";
  }

  @Override
  public AvoidanceController create(StageContext context) {
    return (request, wanted) -> wanted;
  }
}
