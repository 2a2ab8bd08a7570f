package org.pitchwork.control.optimal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.control.MotionController;
import org.pitchwork.api.control.MotionControllerFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;

/** The {@code time-optimal} controller. */
@Component(service = MotionControllerFactory.class)
public final class TimeOptimalFactory implements MotionControllerFactory {
  @Override
  public String id() {
    return "time-optimal";
  }

  @Override
  public String description() {
    return "Speeds up and brakes as hard as the limits allow, and slows for corners.";
  }

  @Override
  public List<Setting<?>> settings() {
    return TimeOptimalController.SETTINGS;
  }

  @Override
  public MotionController create(StageContext context) {
    return new TimeOptimalController(context);
  }
}
