package org.pitchwork.base;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.tracking.WorldTrackerFactory;
import org.pitchwork.core.plugin.Setting;

/** The {@code base} tracker plugin. */
@Component(service = WorldTrackerFactory.class)
public final class BaseTrackerFactory implements WorldTrackerFactory {
  @Override
  public String id() {
    return "base";
  }

  @Override
  public String description() {
    return "For one base that localises itself: takes its pose, and finds obstacles in its lasers.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        BaseTracker.LASERS,
        BaseTracker.MARGIN,
        LaserMap.RANGE,
        LaserMap.RADIUS,
        LaserMap.MEMORY,
        Movers.LOOK_AHEAD);
  }

  @Override
  public WorldTracker create(StageContext context) {
    return new BaseTracker(context);
  }
}
