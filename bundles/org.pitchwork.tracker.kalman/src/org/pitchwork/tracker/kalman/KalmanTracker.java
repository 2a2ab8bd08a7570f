package org.pitchwork.tracker.kalman;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.tracker.kalman.camera.FrameOrder;
import org.pitchwork.tracker.kalman.camera.Shot;
import org.pitchwork.tracker.kalman.latency.LatencyEstimator;

/** The default tracker. It holds what is learned for good; {@link Tracks} holds the rest. */
final class KalmanTracker implements WorldTracker {
  /** Seconds for which a second sender is reported. */
  private static final double WARNING_SHOWN = 3;

  private static final Status CONTESTED =
      Status.warning(
          "two vision systems with different clocks are sending; following the first."
              + " Stop one, or give it another port");

  private final StageContext context;
  private final FrameOrder order = new FrameOrder();
  private final Venue venue = new Venue();
  private final BallSensors sensors;
  private final LatencyEstimator latency;
  private final TrackerInsight insight;
  private final Region region;
  private @Nullable Tracks tracks;
  private boolean contested;

  KalmanTracker(StageContext context) {
    this.context = context;
    region = Region.of(context.settings());
    sensors = new BallSensors(context.team());
    latency = new LatencyEstimator(context.settings().get(KalmanTrackerFactory.LATENCY));
    insight = new TrackerInsight(context);
  }

  @Override
  public void observe(Received<VisionPacket> packet) {
    packet.message().geometry().ifPresent(venue::describe);
    CameraFrame frame = packet.message().frame().orElse(null);
    Shot shot = frame == null ? null : order.admit(frame, packet.time()).orElse(null);
    if (frame == null || shot == null) {
      return;
    }
    if (tracks == null || shot.fresh()) {
      tracks = new Tracks(context, region, venue, sensors, latency, shot.time());
    }
    tracks.observe(frame, packet.message().tracked(), shot, packet.time());
    insight.show(frame);
    if (contested != (packet.time() - order.contestedAt() < WARNING_SHOWN)) {
      contested = !contested;
      context.report(contested ? CONTESTED : Status.OK);
    }
  }

  @Override
  public void commanded(double time, List<RobotCommand> commands) {
    if (tracks != null) {
      tracks.foresight.commanded(time, commands);
    }
  }

  @Override
  public void heard(Received<RobotFeedback> feedback) {
    sensors.hear(feedback);
  }

  @Override
  public Optional<Estimate> latest() {
    return Optional.ofNullable(tracks).map(Tracks::latest);
  }

  @Override
  public Optional<Estimate> predict(double now) {
    if (tracks == null) {
      return Optional.empty();
    }
    Estimate predicted = tracks.predict(now);
    insight.show(tracks, predicted, latency.latency(), venue.carpet().model());
    return Optional.of(predicted);
  }
}
