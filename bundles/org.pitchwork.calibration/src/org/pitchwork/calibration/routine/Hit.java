package org.pitchwork.calibration.routine;

import java.util.Optional;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.calibration.fit.Bump;
import org.pitchwork.calibration.fit.KickerFit;
import org.pitchwork.calibration.fit.Trials;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;

/** The robot drives through the ball, and kicks it or lets it bounce off. */
final class Hit extends BallExercise {
  /** In m/s. */
  static final double HARDEST = 5.5;

  /** m/s² at which a ball in the dribbler is brought up to speed. */
  private static final double GENTLY = 1.5;

  /** Seconds at a steady speed before the ball goes, and for which it is then watched. */
  private static final double STEADY = 0.25;

  private static final double WATCHED = 0.75;

  /** Metres of free way that it takes to measure the ball's speed. */
  private static final double MEASURED = 1.2;

  /**
   * What is tried.
   *
   * @param wanted about how the ball should leave; nothing for a bump
   * @param speed the robot's m/s
   * @param carried whether the ball comes along in the dribbler, or lies still until it is met
   * @param skew radians by which the robot looks to the left of its way
   */
  record Plan(String name, Optional<Kick> wanted, double speed, boolean carried, double skew) {}

  private final Plan plan;
  private final KickerFit known;
  private int strikesBefore = Integer.MAX_VALUE;
  private boolean bumped;

  Hit(Plan plan, Trials trials) {
    super(plan.name(), trials);
    this.plan = plan;
    known = new KickerFit(trials.strikes());
  }

  @Override
  boolean succeeded() {
    return bumped || trials.strikes().size() > strikesBefore;
  }

  @Override
  double skew() {
    return plan.skew();
  }

  @Override
  double runUp(Scene scene) {
    double speed = scene.atMost(plan.speed());
    return plan.carried() || speed <= CREEPING
        ? 0.08
        : speed * (speed / (2 * scene.spec().limits().acceleration()) + STEADY);
  }

  @Override
  double worth(Scene scene, Vec2 way) {
    double speed = scene.atMost(plan.speed());
    double carried = plan.carried() ? speed * (speed / (2 * GENTLY) + STEADY + 0.1) : 0;
    double braking = speed * (0.2 + speed / (2 * scene.spec().limits().braking()));
    Vec2 from = scene.ball().position().plus(way.times(carried));
    Vec2 leaving = way.rotated(Rotation.of(plan.skew()));
    double free = scene.wayForBall(from, leaving);
    // A chip must have stopped bouncing before it gets to a wall, or it may leave the field.
    double flight =
        wanted(scene)
            .filter(Kick::chip)
            .map(kick -> 2.2 * kick.speed() * kick.speed() / Ball.GRAVITY)
            .orElse(0.0);
    if (free < Math.max(MEASURED, flight)
        || scene.wayForRobot(scene.ball().position(), way) < carried + braking) {
      return Double.NaN;
    }
    double leaves =
        wanted(scene)
            .map(kick -> kick.speed() * (kick.chip() ? Math.cos(Kick.CHIP_ANGLE) : 1))
            .orElse(1.6 * speed);
    var ball = new Ball(from, Vec2.ZERO, 0, 0, 0, scene.ball().model(), 0);
    return -Fielding.trouble(scene, ball.kicked(leaving.times(leaves), 0), speed, free);
  }

  @Override
  void perform() {
    if (plan.carried()) {
      then(this::take, this::carry);
    }
    then(this::run, this::watch);
  }

  private Optional<Move> carry(Scene scene, double seconds) {
    double speed = scene.atMost(plan.speed());
    if (scene.toBall().length() > 0.1) {
      return giveUp();
    }
    return seconds > speed / GENTLY + STEADY
        ? Optional.empty()
        : Move.smooth(
            scene
                .along(ahead, Math.min(speed, GENTLY * seconds), heading(), Vec2.ZERO)
                .withDribble(1));
  }

  private Optional<Move> run(Scene scene, double seconds) {
    film();
    strikesBefore = Math.min(strikesBefore, trials.strikes().size());
    double speed = scene.atMost(plan.speed());
    Vec2 toOrigin = scene.toBall().plus(origin).minus(scene.ball().position());
    boolean over = plan.carried() ? seconds > 0.15 : -toOrigin.dot(ahead) > 0.02 + 0.06 * speed;
    if (over) {
      return Optional.empty();
    }
    Intent intent = scene.along(ahead, speed, heading(), plan.carried() ? Vec2.ZERO : toOrigin);
    return Move.smooth(
        wanted(scene)
            .map(kick -> intent.withKick(command(kick, speed, scene.spec())))
            .orElse(intent));
  }

  /** On a slow carpet a harder kick goes no further, and is easier to measure. */
  private Optional<Kick> wanted(Scene scene) {
    double harder =
        Math.sqrt(Math.max(1, scene.ball().model().rolling() / BallModel.TYPICAL.rolling()));
    return plan.wanted()
        .map(
            kick ->
                new Kick(
                    Math.min(HARDEST, kick.speed() * (kick.chip() ? 1 : harder)), kick.chip()));
  }

  /** Allows for what is known by now, so that the ball neither stays nor has to be chased far. */
  private Kick command(Kick wanted, double speed, RobotSpec spec) {
    double command = known.command(wanted, speed, plan.carried() ? 0 : speed);
    return new Kick(Math.min(spec.kickSpeed(), Math.max(1.5, command)), wanted.chip());
  }

  private Optional<Move> watch(Scene scene, double seconds) {
    if (seconds < WATCHED) {
      // A bumped ball is hardly faster than the robot, which must not catch up with it.
      return seconds < (wanted(scene).isPresent() ? 0.1 : 0.4)
          ? Move.smooth(Intent.stand())
          : Fielding.move(scene).or(() -> Move.smooth(Intent.stand()));
    }
    bumped =
        wanted(scene).isEmpty()
            && Bump.fit(film(), origin, ahead, scene.seat(), scene.ball().model())
                .map(trials.bumps()::add)
                .isPresent();
    return Optional.empty();
  }
}
