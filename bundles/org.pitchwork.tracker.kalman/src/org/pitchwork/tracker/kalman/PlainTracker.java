package org.pitchwork.tracker.kalman;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.vision.BallDetection;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tracker.kalman.camera.FrameOrder;
import org.pitchwork.tracker.kalman.camera.Shot;
import org.pitchwork.tracker.kalman.filter.MotionFilter;
import org.pitchwork.tracker.kalman.robot.RobotTracks;

/** The textbook tracker: fixed noises, the nearest ball, and no model of anything. */
final class PlainTracker implements WorldTracker {
  /** Variances of a detection, in m² and rad². */
  private static final double POSITION_VARIANCE = 0.005 * 0.005;

  private static final double HEADING_VARIANCE = 0.03 * 0.03;

  /** Process noises, in m²/s³ and rad²/s³. */
  private static final double ROBOT_NOISE = 0.3;

  private static final double TURN_NOISE = 3;
  private static final double BALL_NOISE = 1;

  /** Metres from the ball within which a detection is taken, unless it is missing for a while. */
  private static final double BALL_GATE = 0.5;

  private static final double BALL_PATIENCE = 0.6;

  /** The heading is on the first axis of its filter. */
  private record Track(TeamColor team, int id, MotionFilter motion, MotionFilter heading) {}

  private final FrameOrder order = new FrameOrder();
  private final SortedMap<Integer, Track> robots = new TreeMap<>();
  private final Region region;
  private final BallSensors sensors;
  private final double lostAfter;
  private @Nullable MotionFilter ball;
  private double time = Double.NaN;
  private double arrival;

  PlainTracker(StageContext context) {
    region = Region.of(context.settings());
    sensors = new BallSensors(context.team());
    lostAfter = context.settings().get(KalmanTrackerFactory.LOST_AFTER);
  }

  @Override
  public void observe(Received<VisionPacket> packet) {
    arrival = packet.time();
    packet
        .message()
        .frame()
        .ifPresent(frame -> order.admit(frame, arrival).ifPresent(shot -> take(frame, shot)));
  }

  @Override
  public void heard(Received<RobotFeedback> feedback) {
    sensors.hear(feedback);
  }

  @Override
  public Optional<Estimate> latest() {
    if (Double.isNaN(time)) {
      return Optional.empty();
    }
    var all = new ArrayList<Robot>();
    for (Track track : robots.values()) {
      var pose =
          new Pose(
              track.motion().positionAt(time), Rotation.of(track.heading().positionAt(time).x()));
      var velocity = new Twist(track.motion().velocity(), track.heading().velocity().x());
      double unseen = time - track.motion().time();
      all.add(
          sensors.mark(
              new Robot(track.team(), track.id(), pose, velocity, unseen, false), arrival));
    }
    return Optional.of(new Estimate(time, Optional.ofNullable(ball).map(this::ballOf), all));
  }

  private Ball ballOf(MotionFilter filter) {
    double unseen = time - filter.time();
    Vec2 velocity = filter.velocity();
    return new Ball(filter.position(), velocity, 0, 0, velocity.length(), BallModel.TYPICAL, unseen)
        .after(Math.min(unseen, BALL_PATIENCE));
  }

  private void take(CameraFrame frame, Shot shot) {
    if (shot.fresh()) {
      robots.clear();
      ball = null;
    }
    time = shot.fresh() ? shot.time() : Math.max(time, shot.time());
    robots.values().removeIf(track -> time - track.motion().time() > lostAfter);
    region.robots(frame).forEach(detection -> takeRobot(detection, shot.time()));
    takeBall(region.balls(frame), shot.time());
  }

  private void takeRobot(RobotDetection detection, double at) {
    Track track =
        robots.computeIfAbsent(
            RobotTracks.slot(detection.team(), detection.id()),
            unused ->
                new Track(
                    detection.team(),
                    detection.id(),
                    new MotionFilter(at, detection.position(), 1, 1),
                    new MotionFilter(at, Vec2.ZERO, 100, 25)));
    track.motion().advance(at, ROBOT_NOISE, 0);
    track.motion().correct(at, detection.position(), POSITION_VARIANCE);
    if (detection.heading().isPresent()) {
      track.heading().advance(at, TURN_NOISE, 0);
      double expected = track.heading().position().x();
      double unwrapped = expected + Rotation.wrap(detection.heading().get().radians() - expected);
      track.heading().correct(at, new Vec2(unwrapped, 0), HEADING_VARIANCE);
    }
  }

  private void takeBall(List<BallDetection> balls, double at) {
    if (balls.isEmpty()) {
      return;
    }
    Vec2 expected = ball == null ? balls.get(0).position() : ball.positionAt(at);
    Vec2 nearest =
        balls.stream()
            .map(BallDetection::position)
            .min(Comparator.comparingDouble(expected::distanceTo))
            .orElseThrow();
    if (ball != null && nearest.distanceTo(expected) < BALL_GATE) {
      ball.advance(at, BALL_NOISE, 0);
      ball.correct(at, nearest, POSITION_VARIANCE);
    } else if (ball == null || at - ball.time() > BALL_PATIENCE) {
      ball = new MotionFilter(at, nearest, POSITION_VARIANCE, 9);
    }
  }
}
