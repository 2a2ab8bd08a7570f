package org.pitchwork.tracker.kalman.latency;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tracker.kalman.camera.Shot;

/** Carries robots on to when the next command lands: ours by the commands still under way. */
public final class Foresight {
  /** Seconds; when vision is later than this, the world waits for it. */
  private static final double LONGEST_SILENCE = 0.25;

  /** The shortest and longest stride, in seconds, that is compared with the commands. */
  private static final double STRIDE = 0.06;

  private static final double LONGEST_STRIDE = 0.12;

  /** Teams drive within what their motors give; this is by how much, at a guess. */
  private static final double RESERVE = 1.6;

  private record Footprint(Shot shot, Pose pose) {}

  private final VisionClock clock = new VisionClock();
  private final List<CommandHistory> histories = new ArrayList<>();
  private final @Nullable Footprint[] footprints = new Footprint[Robot.ID_COUNT];
  private final TeamColor us;
  private final LatencyEstimator estimator;

  public Foresight(TeamColor us, MotionLimits limits, LatencyEstimator estimator) {
    this.us = us;
    this.estimator = estimator;
    double push = RESERVE * Math.max(limits.acceleration(), limits.braking());
    double any = Double.POSITIVE_INFINITY;
    var motors = new MotionLimits(any, push, push, any, RESERVE * limits.turnAcceleration());
    for (int id = 0; id < Robot.ID_COUNT; id++) {
      histories.add(new CommandHistory(motors));
    }
  }

  /** Learns that a frame arrived at a time on the cycle's clock. Call this first. */
  public void arrived(double arrival, Shot shot) {
    clock.observe(arrival, shot.time());
  }

  /** Compares our robots' strides with their commands. Detections, unlike tracks, do not lag. */
  public void measure(List<RobotDetection> detections, Shot shot) {
    for (RobotDetection detection : detections) {
      if (detection.team() == us && detection.heading().isPresent()) {
        stride(detection.id(), new Pose(detection.position(), detection.heading().get()), shot);
      }
    }
  }

  public void commanded(double now, List<RobotCommand> commands) {
    double stamp = clock.captureTimeAt(now);
    for (RobotCommand command : commands) {
      if (command.id() >= 0 && command.id() < Robot.ID_COUNT && command.velocity().isFinite()) {
        histories.get(command.id()).add(stamp, command);
      }
    }
  }

  /** Returns the command that one of our robots is following at a capture time. */
  public Optional<RobotCommand> commandOf(Robot robot, double time) {
    double stamp = time - estimator.latency();
    CommandHistory history = histories.get(robot.id());
    return robot.team() == us && history.covers(stamp)
        ? Optional.of(history.commandAt(robot.id(), stamp))
        : Optional.empty();
  }

  /** Returns the seconds from the newest capture time to when a command sent now lands. */
  public double horizon(double newest, double now) {
    double silence = Math.max(0, Math.min(LONGEST_SILENCE, clock.captureTimeAt(now) - newest));
    return silence + estimator.latency();
  }

  /** Drives one of ours on from a capture time by its commands, if those reach back so far. */
  public Optional<Robot> drive(Robot robot, double time, double seconds) {
    double stamp = time - estimator.latency();
    CommandHistory history = histories.get(robot.id());
    return robot.team() == us && history.covers(stamp)
        ? Optional.of(history.drive(robot, stamp, stamp + seconds, estimator.obedience()))
        : Optional.empty();
  }

  /** Returns a robot as it will be {@code seconds} after the capture time {@code time}. */
  public Robot after(Robot robot, double time, double seconds) {
    return drive(robot, time, seconds).orElseGet(() -> coast(robot, seconds));
  }

  private static Robot coast(Robot robot, double seconds) {
    return new Robot(
        robot.team(),
        robot.id(),
        robot.pose().moved(robot.velocity(), seconds),
        robot.velocity(),
        robot.unseenFor(),
        robot.touchesBall());
  }

  private void stride(int id, Pose pose, Shot shot) {
    Footprint last = footprints[id];
    if (last != null && shot.time() - last.shot().time() <= LONGEST_STRIDE) {
      // Both ends are one camera's, so that its offset drops out.
      if (shot.time() - last.shot().time() < STRIDE || shot.camera() != last.shot().camera()) {
        return;
      }
      double turn = last.pose().heading().turnTo(pose.heading());
      Rotation midway = Rotation.of(last.pose().heading().radians() + turn / 2);
      Vec2 way = pose.position().minus(last.pose().position()).rotated(midway.inverse());
      estimator.learn(histories.get(id), last.shot().time(), shot.time(), new Twist(way, turn));
    }
    footprints[id] = new Footprint(shot, pose);
  }
}
