package org.pitchwork.soccer.skills;

import java.util.Optional;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.ArrivalTime;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.GoalCover;
import org.pitchwork.soccer.analysis.Ramp;
import org.pitchwork.soccer.analysis.Situation;

/** What a keeper does in any play. */
final class Keeping {
  private static final double WIDE = 0.2;
  private static final double LONGEST_LUNGE = 0.8;

  private Keeping() {}

  /** Returns the intent that stops a ball which is on its way into our goal, if it is. */
  static Optional<Intent> save(Situation situation, Robot keeper) {
    Ball ball = situation.ball();
    Field field = situation.field();
    double line = field.ourGoal().x();
    Vec2 from = ball.position();
    if (ball.velocity().x() > -0.1 || from.x() < line || ball.restingPoint().x() > line + WIDE) {
      return Optional.empty();
    }
    Vec2 perX = ball.velocity().times(1 / ball.velocity().x());
    if (Math.abs(from.y() + perX.y() * (line - from.x())) > field.goalWidth() / 2 + WIDE) {
      return Optional.empty();
    }
    double last = Math.min(from.x(), line + situation.spec().radius());
    Vec2 point =
        new Segment(from, from.plus(perX.times(last - from.x()))).nearestTo(keeper.position());
    return Optional.of(block(situation, keeper, point));
  }

  /** Returns the intent that has the keeper at a point of the ball's way when the ball is. */
  static Intent block(Situation situation, Robot keeper, Vec2 point) {
    Ball ball = situation.ball();
    double left =
        ball.timeToTravel(
            Math.max(0, ball.position().distanceTo(point) - situation.contactDistance()));
    Vec2 way = point.minus(keeper.position());
    // With no time to stop there, aim so far beyond that the keeper is at the point with the ball.
    double beyond = 0;
    double standing = situation.arrival(keeper, point);
    if (way.length() > 0.02 && standing > left) {
      MotionLimits limits = situation.spec().limits();
      double speed = Math.max(0, keeper.velocity().linear().dot(way.withLength(1)));
      double soonest =
          ArrivalTime.toPass(keeper.position(), keeper.velocity().linear(), point, 0, limits);
      double flatOut = Math.sqrt(speed * speed + 2 * limits.acceleration() * way.length());
      double passing = flatOut * Ramp.of(left, standing, Math.min(soonest, standing - 1e-3));
      beyond = Math.min(LONGEST_LUNGE, passing * passing / (2 * limits.braking()));
    }
    Pose pose = new Pose(point.plus(way.withLength(beyond)), ball.velocity().negated().direction());
    return Intent.moveTo(pose).contesting().withDribble(1);
  }

  /** Returns the intent that narrows the angle of a threat, {@code out} metres off the line. */
  static Intent cover(Situation situation, Vec2 threat, double out) {
    Field field = situation.field();
    double radius = situation.spec().radius();
    double line = field.ourGoal().x();
    Vec2 ahead = new Vec2(Math.max(threat.x(), line + radius), threat.y());
    Vec2 middle = GoalCover.openMiddle(situation, ahead);
    double frontal = (ahead.x() - line) / Math.max(radius, ahead.distanceTo(middle));
    Vec2 spot =
        middle.towards(
            ahead, Math.min(out * frontal, Math.max(0, middle.distanceTo(ahead) - 2 * radius)));
    Vec2 inGoal =
        new Vec2(
            Math.max(spot.x(), line + radius + 0.02),
            Ramp.within(spot.y(), field.goalWidth() / 2 + (spot.x() - line) - radius));
    return Intent.moveTo(new Pose(inGoal, ahead.minus(middle).direction())).contesting();
  }
}
