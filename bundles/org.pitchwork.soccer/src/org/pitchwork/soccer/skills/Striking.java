package org.pitchwork.soccer.skills;

import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Kicks;
import org.pitchwork.soccer.analysis.Situation;

/** One robot's kick, from lining up until the ball is off. The kicker is armed, never timed. */
final class Striking {

  private static final double PUSH = 0.35;
  private static final double FINEST_AIM = 0.025;
  private static final double ARMED_WITHIN = 0.25;
  private static final double SEEN_WITHIN = 0.4;

  private final Situation situation;
  private double armedAt = Double.NEGATIVE_INFINITY;

  Striking(Situation situation) {
    this.situation = situation;
  }

  /** Returns the heading from which a ball that comes at {@code incoming} leaves along a way. */
  Rotation aim(Vec2 way, Vec2 incoming, Kick kick) {
    double slip = situation.touch().slip();
    Vec2 ahead = way.withLength(1);
    double speed =
        Math.min(kick.speed(), Kicks.SHOT.speed()) * (kick.chip() ? Math.cos(Kick.CHIP_ANGLE) : 1);
    // What is left of the kick once the ball's own share is taken off points along the heading.
    double forward = Math.max(1, speed - slip * incoming.dot(ahead));
    return ahead
        .times(forward)
        .minus(ahead.left().times(slip * incoming.dot(ahead.left())))
        .direction();
  }

  /**
   * Returns the intent that lines up and kicks.
   *
   * @param tolerance metres by which the ball may miss the target
   * @param go false to line up only
   */
  Intent at(Robot robot, Vec2 target, Kick kick, double tolerance, boolean go) {
    Ball ball = situation.ball();
    boolean near = robot.position().distanceTo(ball.position()) <= Approach.NEAR;
    Vec2 way = target.minus(near ? ball.position() : situation.race().interception(robot).point());
    Rotation aim = aim(way, near ? ball.velocity() : Vec2.ZERO, kick);
    Intent intent = Approach.fromBehind(situation, robot, aim, go ? PUSH : 0);
    Intent armed = go ? armed(intent, robot, aim, kick, tolerance / way.length()) : intent;
    if (armed.kick().isPresent()
        && robot.pose().toLocal(ball.position()).x() > 0
        && situation.race().theirHolder().isEmpty()) {
      situation.noteArmed();
    }
    return armed;
  }

  /** Arms the kicker if the ball is close and the heading within {@code angle} of the aim. */
  Intent armed(Intent intent, Robot robot, Rotation aim, Kick kick, double angle) {
    Ball ball = situation.ball();
    double gap = robot.position().distanceTo(ball.position()) - 0.15 * ball.speed();
    if (gap > ARMED_WITHIN
        || Math.abs(robot.pose().heading().turnTo(aim)) > Math.max(FINEST_AIM, angle)) {
      return intent;
    }
    armedAt = situation.time();
    return intent.withKick(kick);
  }

  /** Tells whether the ball has just left the robot's armed kicker. */
  boolean isOff(Robot robot) {
    Ball ball = situation.ball();
    Vec2 way = ball.position().minus(robot.position());
    return situation.time() - armedAt < SEEN_WITHIN
        && way.length() > ARMED_WITHIN
        && ball.velocity().minus(robot.velocity().linear()).dot(way.withLength(1))
            > Situation.SLOW_BALL;
  }
}
