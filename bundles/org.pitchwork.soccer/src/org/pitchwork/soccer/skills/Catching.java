package org.pitchwork.soccer.skills;

import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Situation;

/** How to stand in the way of a moving ball. */
final class Catching {

  private Catching() {}

  /** Returns the point of the ball's way that is nearest to the kicker, if that is in reach. */
  static Vec2 nearestPoint(Situation situation, Robot robot) {
    Ball ball = situation.ball();
    Vec2 velocity = robot.velocity().linear();
    Vec2 stop =
        robot
            .position()
            .plus(velocity.times(velocity.length() / (2 * situation.spec().limits().braking())));
    Vec2 kicker = stop.plus(Vec2.polar(situation.contactDistance(), robot.pose().heading()));
    Vec2 nearest = new Segment(ball.position(), ball.restingPoint()).nearestTo(kicker);
    Vec2 first = situation.interception(robot).point();
    boolean tooEarly =
        nearest.distanceTo(kicker) > 0.15
            && ball.position().distanceTo(first) > ball.position().distanceTo(nearest);
    return tooEarly ? first : nearest;
  }

  /** Returns the intent that has the middle of the kicker wait at a point. */
  static Intent waitAt(Situation situation, Vec2 point, Rotation heading) {
    return Intent.moveTo(
            new Pose(point.minus(Vec2.polar(situation.contactDistance(), heading)), heading))
        .contesting();
  }

  /** Returns the intent that stops the ball at a point of its way. */
  static Intent stopAt(Situation situation, Vec2 point) {
    return waitAt(situation, point, situation.ball().velocity().negated().direction())
        .withDribble(1);
  }
}
