package org.pitchwork.tracker.kalman;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.tracking.WorldTrackerFactory;
import org.pitchwork.core.plugin.Setting;

/** The {@code plain} tracker plugin. */
@Component(service = WorldTrackerFactory.class)
public final class PlainTrackerFactory implements WorldTrackerFactory {
  @Override
  public String id() {
    return "plain";
  }

  @Override
  public String description() {
    return "One constant-velocity Kalman filter for each object, with no prediction; a baseline.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(Region.SETTING, KalmanTrackerFactory.LOST_AFTER);
  }

  @Override
  public WorldTracker create(StageContext context) {
    return new PlainTracker(context);
  }
}
