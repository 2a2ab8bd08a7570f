package org.pitchwork.soccer.skills;

import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Ramp;
import org.pitchwork.soccer.analysis.Situation;

/** The ways to bring a robot's kicker to the ball. */
final class Approach {
  /** Metres from the ball within which the robot circles it instead of planning round it. */
  static final double NEAR = 0.4;

  /** To meet the ball at some speed, the robot aims as far into it as it would go in this time. */
  private static final double PUSH_SECONDS = 0.12;

  private static final double CIRCLE_GAP = 0.06;
  private static final double CIRCLE_STEP = 0.9;
  private static final double PIVOT_RATE = 4.5;
  private static final double PIVOT_BRAKING = 12;
  private static final double PIVOT_GAIN = 9;
  private static final double LINE_FORESIGHT = 0.5;
  private static final double CROWDED = 0.32;
  private static final double DRAWING_SPEED = 0.4;

  private Approach() {}

  /**
   * Goes round the ball until it is behind it, and then pushes into it.
   *
   * @param push m/s at which to meet the ball; with 0 the robot waits just short of it
   */
  static Intent fromBehind(Situation situation, Robot robot, Rotation aim, double push) {
    Ball ball = situation.ball();
    Vec2 ahead = Vec2.polar(1, aim);
    Vec2 away = robot.position().minus(ball.position());
    double circle = situation.spec().radius() + Ball.RADIUS + CIRCLE_GAP;
    if (away.length() > NEAR) {
      Vec2 meeting = situation.interception(robot).point();
      return Intent.moveTo(new Pose(meeting.minus(ahead.times(circle)), aim))
          .avoidingBall(CIRCLE_GAP / 2)
          .contesting();
    }
    double turn = robot.pose().heading().turnTo(aim);
    if (situation.holdsBall(robot) && !isRestart(situation)) {
      return pivot(situation, robot, turn, push);
    }
    double round = Math.atan2(ahead.negated().cross(away), ahead.negated().dot(away));
    double inLine =
        Math.abs(round) > 1
            ? 0
            : Ramp.of(
                Math.abs(away.cross(ahead)), 0.02 + 0.3 * Math.max(0, away.length() - 0.09), 0.012);
    double ready = push > 0 ? inLine * Ramp.of(Math.abs(turn), 0.3, 0.06) : 0;
    double radius = circle + ready * (situation.contactDistance() - push * PUSH_SECONDS - circle);
    Vec2 offset =
        ahead.times(-radius).rotated(Rotation.of(round - Ramp.within(round, CIRCLE_STEP)));

    return Intent.follow(new Pose(ball.position().plus(offset), aim), ball.velocity()).contesting();
  }

  /** Goes the shortest way to the ball, facing it, with the dribbler on. */
  static Intent headOn(Situation situation, Robot robot, double push) {
    Ball ball = situation.ball();
    boolean near = robot.position().distanceTo(ball.position()) < NEAR;
    Vec2 meeting = near ? ball.position() : situation.interception(robot).point();
    Vec2 ahead = meeting.minus(robot.position()).withLength(1);
    double facing = Ramp.of(Math.abs(robot.pose().heading().turnTo(ahead.direction())), 0.7, 0.2);
    double gap =
        situation.contactDistance() + (1 - facing) * CIRCLE_GAP - facing * push * PUSH_SECONDS;
    Vec2 velocity = near ? ball.velocity() : Vec2.ZERO;
    return Intent.follow(new Pose(meeting.minus(ahead.times(gap)), ahead.direction()), velocity)
        .contesting()
        .withDribble(near ? 1 : 0);
  }

  /** Returns a velocity with the ball, less what would carry it over a line. */
  static Vec2 keepingIn(Situation situation, Robot robot, Vec2 velocity) {
    Rectangle inside = situation.field().playingArea().grown(-2 * situation.contactDistance());
    Vec2 soon = inside.clamp(robot.position().plus(velocity.times(LINE_FORESIGHT)));
    return soon.minus(robot.position()).times(1 / LINE_FORESIGHT);
  }

  /** Returns the rad/s at which to turn with the ball when {@code turn} radians are left. */
  static double turnRate(double turn) {
    double size = Math.abs(turn);
    return Math.copySign(
        Math.min(Math.min(PIVOT_RATE, PIVOT_GAIN * size), Math.sqrt(2 * PIVOT_BRAKING * size)),
        turn);
  }

  /**
   * Turns about the ball, which thus stays where it is and needs little grip. With an opponent at
   * hand there is no room for that, so the robot draws the ball away as it turns.
   */
  private static Intent pivot(Situation situation, Robot robot, double turn, double push) {
    double rate = turnRate(turn);
    Vec2 ball = robot.pose().toLocal(situation.ball().position());
    double aligned = Ramp.of(Math.abs(turn), 0.15, 0.03);
    Vec2 about =
        new Vec2(
            0.08 + push * aligned,
            3 * Ramp.within(ball.y(), 0.04) - rate * situation.contactDistance());
    Vec2 velocity =
        situation
            .nearestOpponent(robot.position(), CROWDED)
            .filter(opponent -> aligned == 0)
            .map(opponent -> robot.position().minus(opponent.position()).withLength(DRAWING_SPEED))
            .map(away -> keepingIn(situation, robot, away))
            .orElse(about.rotated(robot.pose().heading()));
    return Intent.drive(new Twist(velocity, rate)).contesting().withDribble(1);
  }

  /** Tells whether the first touch must be the kick. */
  private static boolean isRestart(Situation situation) {
    Phase phase = situation.game().phase();
    return phase != Phase.RUNNING && phase != Phase.PLACEMENT && phase != Phase.PENALTY_RUNNING;
  }
}
