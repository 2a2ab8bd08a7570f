package org.pitchwork.soccer.analysis;

import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;

/**
 * Where and how soon a robot of ours can kick.
 *
 * @param time seconds until it is at the ball
 * @param ahead the unit vector along which it could then kick at once
 * @param oneTouch whether it kicks the ball as it comes
 */
public record Stance(Robot robot, Vec2 origin, double time, Vec2 ahead, boolean oneTouch) {
  /** Rad/s at which a robot gets round the ball, on average, and the seconds that it then needs. */
  static final double TURN_RATE = 3.5;

  private static final double SETTLING = 0.1;

  /** Seconds before a one-touch kick from which there is no time to turn and stop the ball. */
  private static final double NO_RETURN = 0.3;

  /** Returns the stance of a robot that kicks a ball which comes to it with one touch. */
  public static Stance asItComes(Situation situation, Robot robot) {
    Ball ball = situation.ball();
    Vec2 origin = situation.race().kickPoint(robot);
    double time = ball.timeToTravel(ball.position().distanceTo(origin));
    return new Stance(
        robot,
        origin,
        Double.isFinite(time) ? time : situation.race().interception(robot).time(),
        ball.velocity().withLength(-1),
        true);
  }

  /** Returns the stance of a robot that lines up first. */
  public static Stance linedUp(Situation situation, Robot robot) {
    Interception meeting = situation.race().interception(robot);
    Vec2 ahead =
        situation.holdsBall(robot)
            ? Vec2.polar(1, robot.pose().heading())
            : meeting.point().minus(robot.position()).withLength(1);
    return new Stance(robot, meeting.point(), meeting.time(), ahead, false);
  }

  /** Tells whether a kick that has been lined up must now be seen through. */
  public boolean isCommitted() {
    return oneTouch && time < NO_RETURN;
  }

  /** Returns the radians between {@link #ahead} and the way to a target. */
  public double angleTo(Vec2 target) {
    return Math.acos(Ramp.within(ahead.dot(target.minus(origin).withLength(1)), 1));
  }

  /** Returns the seconds until the ball leaves for a target. */
  double delay(Vec2 target) {
    double angle = angleTo(target);
    return oneTouch ? time : time + angle / TURN_RATE + SETTLING * Ramp.of(angle, 0, 0.5);
  }
}
