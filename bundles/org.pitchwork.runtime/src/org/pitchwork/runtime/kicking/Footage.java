package org.pitchwork.runtime.kicking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/** The last second as it was seen, in which a kick is measured once it is over. */
final class Footage {
  private static final double KEPT = 1;

  /** Metres from a robot's edge within which it may have touched the ball. */
  private static final double MEDDLING = Ball.RADIUS + 0.04;

  /** Seconds to either side over which a robot's velocity is taken from its positions. */
  private static final double STRIDE = 0.04;

  /** In m/s; a greater change of the ball is real. */
  private static final double JITTER = 0.25;

  /** Metres from the tracked ball within which a detection is of it. */
  private static final double SAME_BALL = 0.05;

  /** A raw detection of the ball, in the team's axes. */
  record Detection(int camera, Departure.Sighting sighting) {}

  /** The world at one capture time, which has a ball, and the detections that came with it. */
  record Frame(double time, World world, List<Detection> detections) {
    static Frame of(
        double time,
        World world,
        List<Received<VisionPacket>> packets,
        UnaryOperator<Vec2> toTeamAxes) {
      var detections = new ArrayList<Detection>();
      Ball ball = world.ball().orElseThrow();
      for (Received<VisionPacket> packet : packets) {
        packet
            .message()
            .frame()
            .ifPresent(
                picture -> {
                  // A camera with a clock of its own has been aligned by the tracker.
                  double taken =
                      Math.abs(picture.capturedAt() - time) < STRIDE ? picture.capturedAt() : time;
                  Vec2 expected = ball.position().plus(ball.velocity().times(taken - time));
                  picture.balls().stream()
                      .map(it -> toTeamAxes.apply(it.position()))
                      .filter(at -> at.distanceTo(expected) < SAME_BALL)
                      .min(Comparator.comparingDouble(expected::distanceTo))
                      .ifPresent(
                          at ->
                              detections.add(
                                  new Detection(
                                      picture.camera(), new Departure.Sighting(taken, at))));
                });
      }
      return new Frame(time, world, detections);
    }

    Ball ball() {
      return world.ball().orElseThrow();
    }

    boolean showsBall() {
      return ball().unseenFor() == 0;
    }

    /** Tells whether a wall, a goal or any robot but one of ours may be touching the ball. */
    boolean isCrowded(int kicker, double radius) {
      Vec2 at = ball().position();
      return !world.field().walls().grown(-MEDDLING).contains(at)
          || world.field().goalWalls().stream().anyMatch(wall -> wall.distanceTo(at) < MEDDLING)
          || Stream.concat(
                  world.ours().stream().filter(robot -> robot.id() != kicker),
                  world.theirs().stream())
              .anyMatch(robot -> robot.position().distanceTo(at) < radius + MEDDLING);
    }
  }

  private final Deque<Frame> frames = new ArrayDeque<>();

  void add(Frame frame) {
    frames.removeIf(old -> old.time() < frame.time() - KEPT || old.time() >= frame.time());
    frames.add(frame);
  }

  List<Frame> from(double time) {
    return frames.stream().filter(frame -> frame.time() >= time).toList();
  }

  /**
   * Returns the detections between two times, all of one camera, since cameras disagree a little. A
   * track will not do, as it lags behind a soft kick.
   */
  List<Departure.Sighting> sightings(double from, double to) {
    return frames.stream()
        .flatMap(frame -> frame.detections().stream())
        .filter(it -> it.sighting().time() >= from && it.sighting().time() <= to)
        .collect(
            Collectors.groupingBy(
                Detection::camera,
                TreeMap::new,
                Collectors.mapping(Detection::sighting, Collectors.toList())))
        .values()
        .stream()
        // The first sightings say most about the start.
        .max(
            Comparator.comparingDouble(
                some -> some.stream().mapToDouble(it -> 1 / (it.time() - from + 0.1)).sum()))
        .orElse(List.of());
  }

  Optional<Frame> lastBy(double time) {
    return frames.stream().filter(frame -> frame.time() <= time).reduce((earlier, later) -> later);
  }

  /**
   * Returns the ball's velocity; over a longer stretch if steady, as a track at a robot jitters.
   */
  Vec2 ballVelocity(Frame frame) {
    Vec2 tracked = frame.ball().velocity();
    return lastBy(frame.time() - 3 * STRIDE)
        .map(
            early ->
                frame
                    .ball()
                    .position()
                    .minus(early.ball().position())
                    .times(1 / (frame.time() - early.time())))
        .filter(mean -> mean.distanceTo(tracked) < JITTER)
        .orElse(tracked);
  }

  /** Returns a robot at a time, if it was in view. With hindsight, its velocity does not lag. */
  Optional<Robot> robot(int id, double time) {
    Optional<Frame> early = lastBy(time - STRIDE);
    Optional<Frame> late = from(time + STRIDE).stream().findFirst();
    Optional<Robot> before = early.flatMap(frame -> frame.world().our(id));
    Optional<Robot> after = late.flatMap(frame -> frame.world().our(id));
    if (before.isEmpty() || after.isEmpty() || after.get().unseenFor() > STRIDE) {
      return Optional.empty();
    }
    double span = late.orElseThrow().time() - early.orElseThrow().time();
    double share = (time - early.orElseThrow().time()) / span;
    Pose from = before.get().pose();
    Vec2 way = after.get().position().minus(from.position());
    double turn = from.heading().turnTo(after.get().pose().heading());
    var pose =
        new Pose(
            from.position().plus(way.times(share)), from.heading().plus(Rotation.of(turn * share)));
    return Optional.of(
        new Robot(before.get().team(), id, pose, new Twist(way.times(1 / span), turn / span)));
  }
}
