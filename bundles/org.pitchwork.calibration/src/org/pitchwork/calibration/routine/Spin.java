package org.pitchwork.calibration.routine;

import java.util.Optional;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Ball;
import org.pitchwork.calibration.fit.Trials;
import org.pitchwork.calibration.fit.Whirl;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/** The robot takes the ball and turns on the spot, ever faster, until it loses it. */
final class Spin extends BallExercise {
  /** The rad/s at which the slow growth begins, and the seconds in which that is reached. */
  private static final double FIRST_RATE = 3;

  private static final double RUN_IN = 0.5;

  /** Metres that must be free around the ball. */
  private static final double ROOM = 0.55;

  /** Metres from its seat at which the ball is loose, and the seconds for which it is then seen. */
  private static final double LOOSE = 0.05;

  private static final double FOLLOWED = 0.2;

  private double looseAt;
  private boolean held;
  private boolean measured;

  Spin(Trials trials) {
    super("turning with the ball", trials);
  }

  @Override
  boolean succeeded() {
    return measured;
  }

  @Override
  double runUp(Scene scene) {
    return 0.08;
  }

  @Override
  double worth(Scene scene, Vec2 way) {
    return scene.room(scene.ball().position()) > ROOM ? 0 : Double.NaN;
  }

  @Override
  void perform() {
    then(this::take, this::turn, this::watch);
  }

  private Optional<Move> turn(Scene scene, double seconds) {
    film();
    double rate =
        FIRST_RATE * Math.min(seconds / RUN_IN, Math.exp(Whirl.GROWTH * (seconds - RUN_IN)));
    Ball ball = scene.ball();
    double away = ball.position().distanceTo(scene.robot().position()) - scene.seat();
    looseAt = seconds > 0 && away > LOOSE ? Math.min(looseAt, seconds) : Double.POSITIVE_INFINITY;
    boolean lost = seconds - looseAt > FOLLOWED;
    held = away < LOOSE && rate > scene.spec().limits().turnRate() * 1.1;
    return lost || held
        ? Optional.empty()
        : Move.abruptly(Intent.drive(Twist.of(0, 0, rate)).withDribble(1));
  }

  private Optional<Move> watch(Scene scene, double seconds) {
    if (seconds == 0) {
      measured = Whirl.fit(film(), scene.seat(), held).map(trials.whirls()::add).isPresent();
    }
    return Math.abs(scene.robot().velocity().angular()) < 1
        ? Optional.empty()
        : Move.smooth(Intent.stand().withDribble(1));
  }
}
