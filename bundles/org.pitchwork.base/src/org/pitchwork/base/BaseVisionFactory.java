package org.pitchwork.base;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.api.vision.VisionSourceFactory;
import org.pitchwork.core.plugin.Setting;

/** The {@code base} vision plugin. */
@Component(service = VisionSourceFactory.class)
public final class BaseVisionFactory implements VisionSourceFactory {
  @Override
  public String id() {
    return "base";
  }

  @Override
  public String description() {
    return "Hears a mobile base's pose and lasers, known obstacles and goals, as text over UDP.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(BaseVision.ADDRESS, BaseVision.LENGTH, BaseVision.WIDTH);
  }

  @Override
  public Setting<String> address() {
    return BaseVision.ADDRESS;
  }

  @Override
  public VisionSource create(StageContext context) {
    return new BaseVision(context);
  }
}
