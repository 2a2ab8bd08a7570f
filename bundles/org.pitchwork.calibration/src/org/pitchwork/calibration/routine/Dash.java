package org.pitchwork.calibration.routine;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.calibration.fit.Sprint;
import org.pitchwork.calibration.fit.Trials;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;

/** Full speed from standing and a full stop, each in one step, on the nearest free stretch. */
final class Dash extends Exercise {
  /** In m/s and metres. */
  private static final double SPEED = 2.5;

  private static final double DRIVEN = 1.1;

  /** Metres that are left beyond what braking takes by the setup. */
  private static final double SPARE = 0.6;

  /** Seconds of standing before the start, and after the stop. */
  private static final double REST = 0.3;

  private record Lane(Vec2 from, Vec2 ahead, double driven) {}

  private final boolean sideways;
  private Lane lane = new Lane(Vec2.ZERO, Vec2.ZERO, 0);
  private double startedAt = Double.POSITIVE_INFINITY;
  private double stoppedAt = Double.POSITIVE_INFINITY;
  private double movingAt;
  private boolean measured;

  Dash(boolean sideways, Trials trials) {
    super(sideways ? "starting and stopping sideways" : "starting and stopping", trials);
    this.sideways = sideways;
    then(this::choose, this::lineUp, this::rest, this::drive, this::stop);
  }

  @Override
  boolean succeeded() {
    return measured;
  }

  @Override
  boolean needsBall() {
    return false;
  }

  private Optional<Move> choose(Scene scene, double seconds) {
    Optional<Lane> best = lane(scene, DRIVEN).or(() -> lane(scene, DRIVEN / 3));
    best.ifPresent(found -> lane = found);
    return best.isPresent() ? Optional.empty() : giveUp();
  }

  private Optional<Lane> lane(Scene scene, double driven) {
    double speed = Math.min(scene.atMost(SPEED), Math.sqrt(2 * 7 * driven));
    double length = driven + speed * speed / (2 * scene.spec().limits().braking()) + SPARE;
    Vec2 here = scene.robot().position();
    for (double away = 0; away < 3; away += 0.5) {
      double radius = away;
      Optional<Lane> found =
          Scene.directions()
              .map(way -> here.plus(way.times(radius)))
              .distinct()
              .filter(from -> scene.room(from) > scene.spec().radius() + 0.15)
              .flatMap(from -> Scene.directions().map(ahead -> new Lane(from, ahead, driven)))
              .sorted(
                  Comparator.comparingDouble(
                      it -> Math.abs(scene.robot().pose().heading().turnTo(heading(it)))))
              .filter(it -> isFree(scene, it, length))
              .findFirst();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private static boolean isFree(Scene scene, Lane lane, double length) {
    var way = new Segment(lane.from(), lane.from().plus(lane.ahead().times(length)));
    return scene.room(way.to()) > 0.3
        && scene.world().ball().map(ball -> way.distanceTo(ball.position()) > 0.35).orElse(true)
        && Stream.of(-0.15, 0.0, 0.15)
            .allMatch(
                aside ->
                    scene.wayForRobot(
                            lane.from().plus(lane.ahead().left().times(aside)), lane.ahead())
                        > length);
  }

  private Rotation heading(Lane some) {
    return (sideways ? some.ahead().left() : some.ahead()).direction();
  }

  private Optional<Move> lineUp(Scene scene, double seconds) {
    var pose = new Pose(lane.from(), heading(lane));
    return scene.standsAt(pose, 0.03)
        ? Optional.empty()
        : Move.smooth(Intent.moveTo(pose).avoidingBall(0.1));
  }

  private Optional<Move> rest(Scene scene, double seconds) {
    if (seconds > REST * 0.7) {
      film();
    }
    return seconds > REST ? Optional.empty() : Move.abruptly(Intent.stand());
  }

  private Optional<Move> drive(Scene scene, double seconds) {
    // A move goes out with the cycle after the one that chose it.
    startedAt = seconds > 0 ? Math.min(startedAt, scene.time()) : startedAt;
    movingAt = scene.time();
    boolean there = scene.robot().position().minus(lane.from()).dot(lane.ahead()) > lane.driven();
    return there || seconds > 1.5
        ? Optional.empty()
        : Move.abruptly(scene.along(lane.ahead(), scene.atMost(SPEED), heading(lane), Vec2.ZERO));
  }

  private Optional<Move> stop(Scene scene, double seconds) {
    stoppedAt = seconds > 0 ? Math.min(stoppedAt, scene.time()) : stoppedAt;
    movingAt = scene.robot().velocity().linear().length() > 0.1 ? scene.time() : movingAt;
    if (scene.time() - movingAt < REST) {
      return Move.abruptly(Intent.stand());
    }
    var orders =
        new Sprint.Orders(sideways, lane.ahead(), scene.atMost(SPEED), startedAt, stoppedAt);
    measured = Sprint.fit(film(), orders).map(trials.sprints()::add).isPresent();
    return Optional.empty();
  }
}
