package org.pitchwork.calibration.routine;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.calibration.fit.Trials;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;

/** An exercise that begins behind the resting ball. It fetches the ball from wherever it is. */
abstract class BallExercise extends Exercise {
  /** In m/s: creeping up to the ball, and drawing it back. */
  static final double CREEPING = 0.3;

  private static final double DRAWING = 0.7;

  /** Metres by which the ball is drawn away from where nothing can be done with it. */
  private static final double DRAWN = 0.9;

  private static final int MOST_DRAWS = 2;

  /** The unit vector along which the robot goes through the ball. */
  Vec2 ahead = new Vec2(1, 0);

  /** Where the ball lay when the robot stood behind it. */
  Vec2 origin = Vec2.ZERO;

  private int draws;
  private double touchedAt = Double.NaN;

  BallExercise(String name, Trials trials) {
    super(name, trials);
    then(this::field, this::choose);
  }

  /** Returns the metres from the ball at which the robot's kicker starts. */
  abstract double runUp(Scene scene);

  /** Returns how good a way from the ball is, in seconds saved; NaN if it will not do. */
  abstract double worth(Scene scene, Vec2 way);

  /** Adds the steps that follow once the robot stands behind the ball. */
  abstract void perform();

  /** Returns the radians by which the robot looks to the left of its way. */
  double skew() {
    return 0;
  }

  final Rotation heading() {
    return ahead.direction().plus(Rotation.of(skew()));
  }

  /** Creeps up to the ball with the dribbler on, until it has been in it for a moment. */
  final Optional<Move> take(Scene scene, double seconds) {
    boolean touches = scene.robot().touchesBall() || scene.toBall().dot(ahead) < 0.008;
    touchedAt =
        seconds > 0 && !Double.isNaN(touchedAt) ? touchedAt : touches ? seconds : Double.NaN;
    if (seconds - touchedAt > 0.3) {
      return scene.toBall().length() < 0.05 ? Optional.empty() : giveUp();
    }
    if (seconds > 2) {
      return giveUp();
    }
    double speed = Double.isNaN(touchedAt) ? CREEPING : 0.1;
    return Move.smooth(
        scene.along(ahead, scene.atMost(speed), heading(), scene.toBall()).withDribble(1));
  }

  private Optional<Move> field(Scene scene, double seconds) {
    return Fielding.move(scene);
  }

  private Optional<Move> choose(Scene scene, double seconds) {
    Vec2 ball = scene.ball().position();
    double behind = runUp(scene) + scene.seat();
    Vec2 toRobot = scene.robot().position().minus(ball).withLength(1);
    Optional<Vec2> best =
        Scene.directions()
            .filter(
                way ->
                    scene.wayForRobot(ball.minus(way.times(scene.seat() / 2)), way.negated())
                        > behind)
            .map(way -> Map.entry(way, worth(scene, way) - 0.6 * way.dot(toRobot)))
            .filter(entry -> !entry.getValue().isNaN())
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey);
    if (best.isPresent()) {
      ahead = best.get();
      then((now, since) -> lineUp(now, runUp(now), heading()));
      perform();
    } else if (draws++ < MOST_DRAWS) {
      ahead =
          Scene.directions()
              .max(Comparator.comparingDouble(way -> openness(scene, ball, way.negated())))
              .orElseThrow();
      then(this::closeIn, this::take, this::draw, this::field, this::choose);
    }
    return Optional.empty();
  }

  private static double openness(Scene scene, Vec2 ball, Vec2 way) {
    return DoubleStream.of(0.1, 0.2, 0.4, DRAWN + 0.1)
        .map(far -> Math.min(1, scene.room(ball.plus(way.times(far))) / far))
        .sum();
  }

  private Optional<Move> lineUp(Scene scene, double runUp, Rotation heading) {
    origin = scene.ball().position();
    var pose =
        new Pose(
            origin.minus(ahead.times(runUp)).minus(Vec2.polar(scene.seat(), heading)), heading);
    boolean ready = scene.standsAt(pose, 0.025 + 0.03 * runUp) && scene.ball().speed() < 0.1;
    return ready ? Optional.empty() : Move.smooth(Intent.moveTo(pose).avoidingBall(0.04));
  }

  /**
   * In a corner the robot cannot stand right behind the ball, and tries from as near as it gets.
   */
  private Optional<Move> closeIn(Scene scene, double seconds) {
    boolean stuck =
        seconds > 2
            && scene.toBall().length() < 0.2
            && scene.robot().velocity().linear().length() < 0.1;
    return lineUp(scene, 0.08, heading()).filter(unused -> !stuck);
  }

  private Optional<Move> draw(Scene scene, double seconds) {
    double drawn = origin.minus(scene.robot().position()).dot(ahead) - scene.seat();
    double speed =
        Math.min(Math.min(DRAWING, 0.8 * seconds), Math.sqrt(2 * Math.max(0, DRAWN - drawn)));
    return drawn > DRAWN - 0.01 || scene.toBall().length() > 0.15
        ? Optional.empty()
        : Move.smooth(
            scene.along(ahead, -scene.atMost(speed), heading(), Vec2.ZERO).withDribble(1));
  }
}
