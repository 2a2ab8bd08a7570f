package org.pitchwork.control.pid;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.control.MotionController;
import org.pitchwork.api.control.MotionControllerFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;

/** The {@code pid} controller. */
@Component(service = MotionControllerFactory.class)
public final class PidFactory implements MotionControllerFactory {
  @Override
  public String id() {
    return "pid";
  }

  @Override
  public String description() {
    return "Follows the path by PID feedback, within the limits on acceleration.";
  }

  @Override
  public List<Setting<?>> settings() {
    return PidController.SETTINGS;
  }

  @Override
  public MotionController create(StageContext context) {
    return new PidController(context);
  }
}
