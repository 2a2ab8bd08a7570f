package org.pitchwork.calibration.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.BallDetection;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/** The cameras' raw detections of one robot and of the ball. Unlike tracks, they do not lag. */
public final class Film {
  /**
   * One camera's picture.
   *
   * @param time of capture, in seconds on vision's clock
   * @param arrival seconds on the cycle's clock
   */
  record Shot(double time, double arrival, int camera, Optional<Pose> robot, List<Vec2> balls) {}

  private final List<Shot> shots = new ArrayList<>();

  /**
   * Takes a cycle's frames. A pattern that is far from where the robot is known to be is not it.
   */
  public void add(List<Received<VisionPacket>> packets, Robot robot) {
    for (Received<VisionPacket> packet : packets) {
      packet
          .message()
          .frame()
          .ifPresent(
              frame ->
                  shots.add(
                      new Shot(
                          frame.capturedAt(),
                          packet.time(),
                          frame.camera(),
                          find(robot, frame),
                          frame.balls().stream().map(BallDetection::position).toList())));
    }
  }

  List<Shot> shots() {
    return shots;
  }

  /** Returns the capture time of a frame that would arrive at a time on the cycle's clock. */
  double captureTimeAt(double arrival) {
    // From frames nearby only, since a simulator's clock may run slow.
    return arrival
        - Samples.median(
            shots.stream()
                .sorted(Comparator.comparingDouble(shot -> Math.abs(shot.arrival() - arrival)))
                .limit(16)
                .map(shot -> shot.arrival() - shot.time())
                .toList());
  }

  /** Returns the robot's velocity from one camera's pictures between two capture times. */
  Optional<Twist> velocity(double from, double to) {
    List<Shot> seen =
        ofOneCamera(
            shots.stream()
                .filter(
                    shot -> shot.time() >= from && shot.time() <= to && shot.robot().isPresent())
                .toList());
    if (seen.size() < 3) {
      return Optional.empty();
    }
    double span = seen.get(seen.size() - 1).time() - seen.get(0).time();
    Vec2 way = Vec2.ZERO;
    double turn = 0;
    for (int i = 1; i < seen.size(); i++) {
      Pose before = seen.get(i - 1).robot().orElseThrow();
      Pose after = seen.get(i).robot().orElseThrow();
      way = way.plus(after.position().minus(before.position()));
      turn += before.heading().turnTo(after.heading());
    }
    return Optional.of(new Twist(way.times(1 / span), turn / span)).filter(Twist::isFinite);
  }

  /** Returns the pictures of the camera that took most of them, since cameras disagree a little. */
  static List<Shot> ofOneCamera(List<Shot> some) {
    return some.stream()
        .collect(Collectors.groupingBy(Shot::camera, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .max(Comparator.comparingInt(List::size))
        .orElse(List.of());
  }

  private static Optional<Pose> find(Robot robot, CameraFrame frame) {
    return frame.robots().stream()
        .filter(
            it ->
                it.team() == robot.team()
                    && it.id() == robot.id()
                    && it.position().distanceTo(robot.position()) < 1)
        .flatMap(it -> it.heading().map(heading -> new Pose(it.position(), heading)).stream())
        .findFirst();
  }
}
