package org.pitchwork.tracker.kalman;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.tracking.WorldTrackerFactory;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.tracker.kalman.latency.LatencyEstimator;

/** The {@code kalman} tracker plugin. */
@Component(service = WorldTrackerFactory.class)
public final class KalmanTrackerFactory implements WorldTrackerFactory {
  static final Setting<Double> LATENCY =
      Setting.number(
              "latency",
              0.04,
              "From sending a command to the arrival of a frame that shows it, until measured.")
          .unit("s")
          .range(0, LatencyEstimator.LONGEST);
  static final Setting<Boolean> MEASURE_LATENCY =
      Setting.flag(
          "measure-latency", true, "Whether to measure the latency while the robots drive.");
  static final Setting<Double> LOST_AFTER =
      Setting.number("lost-after", 1, "How long a robot that no camera sees stays in the world.")
          .unit("s")
          .range(0.1, 10);

  @Override
  public String id() {
    return "kalman";
  }

  @Override
  public String description() {
    return "Learns the cameras, the carpet and the latency; follows kicks and chips; predicts to"
        + " when a command lands.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(Region.SETTING, LOST_AFTER, LATENCY, MEASURE_LATENCY);
  }

  @Override
  public WorldTracker create(StageContext context) {
    return new KalmanTracker(context);
  }
}
