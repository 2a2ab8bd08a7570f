package org.pitchwork.control.nmpc;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.control.MotionController;
import org.pitchwork.api.control.MotionControllerFactory;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;

/** The {@code nmpc} controller plugin. */
@Component(service = MotionControllerFactory.class)
public final class NmpcFactory implements MotionControllerFactory {
  @Override
  public String id() {
    return "nmpc";
  }

  @Override
  public String description() {
    return "Predicts some seconds ahead, within the wheels' speeds and clear of every keep-out.";
  }

  @Override
  public List<Setting<?>> settings() {
    return Tuning.SETTINGS;
  }

  @Override
  public MotionController create(StageContext context) {
    return new NmpcController(context);
  }
}
