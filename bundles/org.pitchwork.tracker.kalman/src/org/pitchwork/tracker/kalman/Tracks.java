package org.pitchwork.tracker.kalman;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.vision.BallDetection;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.vision.TrackedFrame;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.tracker.kalman.ball.BallTracks;
import org.pitchwork.tracker.kalman.ball.Scene;
import org.pitchwork.tracker.kalman.camera.Calibration;
import org.pitchwork.tracker.kalman.camera.Shot;
import org.pitchwork.tracker.kalman.filter.Roughness;
import org.pitchwork.tracker.kalman.latency.Foresight;
import org.pitchwork.tracker.kalman.latency.LatencyEstimator;
import org.pitchwork.tracker.kalman.robot.RobotTracks;
import org.pitchwork.tracker.kalman.robot.SpeedLimit;

/** All that is tracked on one run of vision's clock. When that starts again, so does this. */
final class Tracks {
  final Calibration calibration = new Calibration();
  final RobotTracks robots;
  final BallTracks balls;
  final Foresight foresight;

  private final Venue venue;
  private final Region region;
  private final BallSensors sensors;
  private final RobotSpec spec;
  private final SpeedLimit limit;
  private final boolean measuresLatency;
  private final Roughness ballRoughness = new Roughness();
  private int ballCamera;
  private double time;
  private double arrival;
  private Scene complete;
  private @Nullable Scene newest;
  private Optional<TrackedFrame> external = Optional.empty();

  Tracks(
      StageContext context,
      Region region,
      Venue venue,
      BallSensors sensors,
      LatencyEstimator latency,
      double start) {
    this.venue = venue;
    this.sensors = sensors;
    this.region = region;
    spec = context.robot();
    measuresLatency = context.settings().get(KalmanTrackerFactory.MEASURE_LATENCY);
    limit = SpeedLimit.above(spec.limits());
    robots =
        new RobotTracks(
            calibration, limit, context.settings().get(KalmanTrackerFactory.LOST_AFTER), start);
    balls = new BallTracks(venue.carpet());
    foresight = new Foresight(context.team(), spec.limits(), latency);
    time = start;
    complete = sceneOf(start, List.of());
  }

  void observe(CameraFrame frame, Optional<TrackedFrame> tracked, Shot shot, double arrivedAt) {
    if (shot.time() > time) {
      complete = scene();
      balls.settle(complete, venue.field());
      time = shot.time();
    }
    newest = null;
    arrival = arrivedAt;
    external = tracked;
    foresight.arrived(arrivedAt, shot);
    List<RobotDetection> known = robots.observe(region.robots(frame), shot, venue.field());
    if (measuresLatency) {
      foresight.measure(known, shot);
    }
    List<BallDetection> seen = region.balls(frame);
    if (!seen.isEmpty()) {
      measureBallNoise(seen, shot);
      balls.observe(
          venue.sightings(seen, frame.camera(), shot, calibration), complete, venue.field());
    }
  }

  /** Returns the robots at the newest capture time. */
  Scene scene() {
    if (newest == null) {
      List<Robot> all = robots.at(time, foresight::drive);
      external.ifPresent(frame -> all.replaceAll(own -> asTrackedIn(frame, own)));
      all.replaceAll(robot -> sensors.mark(robot, arrival));
      newest = sceneOf(time, all);
    }
    return newest;
  }

  Estimate latest() {
    Optional<Ball> ball = ball();
    return new Estimate(time, ball, felt(scene().robots(), ball, arrival));
  }

  Estimate predict(double now) {
    double horizon = foresight.horizon(time, now);
    var ahead = new ArrayList<Robot>(scene().robots());
    ahead.replaceAll(robot -> foresight.after(robot, time, horizon));
    Scene later = sceneOf(time + horizon, ahead);
    Optional<Ball> ball = ball();
    return new Estimate(
        later.time(), ball.map(seen -> scene().carry(seen, later)), felt(ahead, ball, now));
  }

  private Optional<Ball> ball() {
    return external
        .flatMap(TrackedFrame::ball)
        .filter(ball -> region.contains(ball.position()))
        .map(ball -> venue.carpet().under(ball))
        .or(() -> balls.ball(scene()));
  }

  /** Sets each robot's ball sensor, unless the ball is seen too far away for it to be right. */
  private List<Robot> felt(List<Robot> all, Optional<Ball> ball, double now) {
    var felt = new ArrayList<Robot>(all.size());
    for (int i = 0; i < all.size(); i++) {
      Robot seen = scene().robots().get(i);
      boolean touches =
          sensors.mark(seen, now).touchesBall()
              && ball.map(it -> BallTracks.bearsOut(seen, it)).orElse(true);
      felt.add(BallSensors.withTouch(all.get(i), touches));
    }
    return felt;
  }

  private Scene sceneOf(double when, List<Robot> all) {
    return new Scene(when, all, spec, robot -> foresight.commandOf(robot, when));
  }

  private Robot asTrackedIn(TrackedFrame frame, Robot own) {
    for (Robot robot : frame.robots()) {
      boolean same = robot.team() == own.team() && robot.id() == own.id();
      if (same
          && own.unseenFor() == 0
          && robot.position().distanceTo(own.position()) < spec.radius()) {
        return limit.on(robot);
      }
    }
    return own;
  }

  private void measureBallNoise(List<BallDetection> seen, Shot shot) {
    if (seen.size() > 1 || shot.camera() != ballCamera) {
      ballRoughness.interrupt();
    }
    ballCamera = shot.camera();
    ballRoughness.add(shot.time(), seen.get(0).position(), 2, calibration.ball());
  }
}
