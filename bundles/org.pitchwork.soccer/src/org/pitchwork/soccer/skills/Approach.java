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

  /** The m/s at which to meet a ball that is to stay on the dribbler. */
  static final double GATHERING_SPEED = 0.2;

  /** To meet the ball at some speed, the robot aims as far into it as it would go in this time. */
  private static final double PUSH_SECONDS = 0.12;

  private static final double CIRCLE_GAP = 0.06;
  private static final double CIRCLE_STEP = 0.9;
  private static final double PIVOT_RATE = 4.5;
  private static final double PIVOT_BRAKING = 12;
  private static final double PIVOT_GAIN = 9;
  private static final double LINE_FORESIGHT = 0.5;

  private static final double DRAWING_SPEED = 0.4;

  /** Radians round the ball within which a robot is behind it. */
  private static final double IN_LINE = 0.7;

  /** A ball that is faster than this, in m/s, cannot be circled. */
  private static final double ROLLING = 0.35;

  /** A ball is pursued within so many metres, at up to this share of the robot's top speed. */
  private static final double PURSUED_WITHIN = 1.5;

  private static final double PURSUED_SHARE = 0.75;

  private static final double LONGEST_TUG = 3.5;

  /** Metres from the robot within which a ball is sooner turned with than circled. */
  private static final double AT_HAND = 0.3;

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
    double round = Math.atan2(ahead.negated().cross(away), ahead.negated().dot(away));
    if (mustGather(situation, robot, ahead.times(-circle), Math.abs(round))) {
      return headOn(situation, robot, GATHERING_SPEED);
    }
    if (away.length() > NEAR) {
      Vec2 meeting = situation.race().interception(robot).point();
      return Intent.moveTo(new Pose(meeting.minus(ahead.times(circle)), aim))
          .avoidingBall(CIRCLE_GAP / 2)
          .contesting();
    }
    double turn = robot.pose().heading().turnTo(aim);
    if (situation.holdsBall(robot) && !isRestart(situation)) {
      return pivot(situation, robot, turn, push);
    }
    double inLine =
        Math.abs(round) > 1
            ? 0
            : Ramp.of(
                Math.abs(away.cross(ahead)), 0.02 + 0.3 * Math.max(0, away.length() - 0.09), 0.012);
    double ready = push > 0 ? inLine * Ramp.of(Math.abs(turn), 0.3, 0.06) : 0;
    double radius = circle + ready * (situation.contactDistance() - push * PUSH_SECONDS - circle);
    Vec2 offset =
        ahead.times(-radius).rotated(Rotation.of(round - Ramp.within(round, CIRCLE_STEP)));

    boolean circling = Math.abs(round) > IN_LINE && ball.speed() < ROLLING;
    return Intent.follow(new Pose(ball.position().plus(offset), aim), ball.velocity())
        .avoidingBall(circling ? CIRCLE_GAP / 2 : 0)
        .contesting();
  }

  /**
   * Tells whether it is better to take the ball on the dribbler and turn with it: it rolls away, it
   * lies just before the kicker, or there is no room at {@code behind}, which leads from the ball
   * and is {@code round} radians off.
   */
  private static boolean mustGather(Situation situation, Robot robot, Vec2 behind, double round) {
    Phase phase = situation.game().phase();
    if ((phase != Phase.RUNNING && phase != Phase.PLACEMENT) || situation.holdsBall(robot)) {
      return false;
    }
    Ball ball = situation.ball();
    if (ball.speed() > ROLLING) {
      return round > IN_LINE / 2 || robot.position().distanceTo(ball.position()) > NEAR;
    }
    if (round <= IN_LINE || phase != Phase.RUNNING) {
      return false;
    }
    Vec2 local = robot.pose().toLocal(ball.position());
    boolean atHand =
        local.length() < AT_HAND && local.x() > Math.abs(local.y()) && situation.canDribble(robot);
    return atHand || !Elbowroom.around(situation, robot).fits(ball.position().plus(behind));
  }

  /** Goes the shortest way to the ball, facing it, with the dribbler on. */
  static Intent headOn(Situation situation, Robot robot, double push) {
    Ball ball = situation.ball();
    boolean near = robot.position().distanceTo(ball.position()) < NEAR;
    boolean pursuing = near || isWorthPursuing(situation, robot);
    Vec2 meeting = pursuing ? ball.position() : situation.race().interception(robot).point();
    Vec2 ahead = meeting.minus(robot.position()).withLength(1);
    double facing = Ramp.of(Math.abs(robot.pose().heading().turnTo(ahead.direction())), 0.7, 0.2);
    double gap =
        situation.contactDistance() + (1 - facing) * CIRCLE_GAP - facing * push * PUSH_SECONDS;
    // The robot keeps pace with the ball, but does not back away from one that comes to it.
    Vec2 velocity =
        pursuing
            ? ball.velocity().minus(ahead.times(Math.min(0, ball.velocity().dot(ahead))))
            : Vec2.ZERO;
    return Intent.follow(new Pose(meeting.minus(ahead.times(gap)), ahead.direction()), velocity)
        .contesting()
        .withDribble(near ? 1 : 0);
  }

  /**
   * A robot that makes for the meeting point arrives too fast for a ball that it comes up behind.
   */
  private static boolean isWorthPursuing(Situation situation, Robot robot) {
    Ball ball = situation.ball();
    return !ball.isFlying()
        && !situation.ballComesTo(robot)
        && ball.speed() < PURSUED_SHARE * situation.spec().limits().speed()
        && ball.position().distanceTo(robot.position()) < PURSUED_WITHIN
        && Elbowroom.around(situation, robot).mayEnter(ball.position());
  }

  /** Returns a velocity with the ball, less what would carry it over a line. */
  static Vec2 keepingIn(Situation situation, Robot robot, Vec2 velocity) {
    Rectangle inside = situation.field().playingArea().grown(-2 * situation.contactDistance());
    Vec2 soon = inside.clamp(robot.position().plus(velocity.times(LINE_FORESIGHT)));
    return soon.minus(robot.position()).times(1 / LINE_FORESIGHT);
  }

  /**
   * Returns the rad/s at which to turn with the ball when {@code turn} radians are left, on the way
   * to a {@code wanted} velocity.
   */
  static double turnRate(double turn, Robot robot, Vec2 wanted) {
    double size = Math.abs(turn);
    // The dribbler's grip does not suffice to brake hard and to turn at once.
    double spare = Ramp.of(robot.velocity().linear().distanceTo(wanted), 1.3, 0.6);
    return Math.copySign(
        Math.min(
            Math.min(PIVOT_RATE * spare, PIVOT_GAIN * size), Math.sqrt(2 * PIVOT_BRAKING * size)),
        turn);
  }

  /**
   * Turns about the ball, which thus stays where it is and needs little grip. Where there is no
   * room for that, the robot draws the ball away as it turns.
   */
  private static Intent pivot(Situation situation, Robot robot, double turn, double push) {
    // A robot that turns before its dribbler has the ball leaves it behind.
    if (Math.abs(turn) > IN_LINE / 2 && !situation.grips(robot)) {
      return gather(robot);
    }
    double rate = turnRate(turn, robot, Vec2.ZERO);
    Vec2 ball = robot.pose().toLocal(situation.ball().position());
    double aligned = Ramp.of(Math.abs(turn), 0.15, 0.03);
    Vec2 about =
        new Vec2(
            0.08 + push * aligned,
            3 * Ramp.within(ball.y(), 0.04) - rate * situation.contactDistance());
    Vec2 velocity =
        Elbowroom.around(situation, robot)
            .wayToTurn(turn)
            .filter(away -> aligned == 0 && situation.grips(robot))
            .map(away -> keepingIn(situation, robot, away.times(DRAWING_SPEED)))
            .orElse(about.rotated(robot.pose().heading()));
    Intent intent = Intent.drive(new Twist(velocity, rate));
    boolean drawing = robot.pose().toLocal(robot.position().plus(velocity)).x() < 0;
    return (drawing ? intent.withAccelerationLimit(situation.equipment().carrying()) : intent)
        .contesting()
        .withDribble(isInTugOfWar(situation, robot) ? 0 : 1);
  }

  /** Closes the last gap to a ball that lies at the kicker. */
  static Intent gather(Robot robot) {
    return Intent.drive(new Twist(Vec2.polar(GATHERING_SPEED, robot.pose().heading()), 0))
        .contesting()
        .withDribble(1);
  }

  /** Two strong dribblers on one ball hold each other until one of them lets go. */
  private static boolean isInTugOfWar(Situation situation, Robot robot) {
    return situation.stuckFor() > LONGEST_TUG
        && robot.velocity().linear().length() < DRAWING_SPEED / 4
        && situation
            .nearestOpponent(
                situation.ball().position(), situation.spec().radius() + 2 * Ball.RADIUS)
            .isPresent();
  }

  /** Tells whether the first touch must be the kick. */
  private static boolean isRestart(Situation situation) {
    Phase phase = situation.game().phase();
    return phase == Phase.KICKOFF || phase == Phase.FREE_KICK;
  }
}
