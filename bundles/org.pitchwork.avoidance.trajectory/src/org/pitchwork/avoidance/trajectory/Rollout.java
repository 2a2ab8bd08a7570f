package org.pitchwork.avoidance.trajectory;

import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.geometry.ArrivalTime;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.motion.support.follow.Approach;
import org.pitchwork.motion.support.follow.Course;

/**
 * Foresees the drive along the path, with or without a swerve first. Every trajectory ends at a
 * standstill, so a robot that has found a free one always has a safe way to stop.
 */
final class Rollout {
  private static final double LEAST_HORIZON = 2;

  /** The horizon is at least this many times the time to stop from full speed. */
  private static final double STOPS_IN_HORIZON = 2;

  /** Progress is judged at these two steps: early for short moves, and after the longest swerve. */
  private static final int EARLY = Trajectory.STEPS / 5;

  private static final int LATE = Trajectory.STEPS / 2;

  /** Seconds between two positions. */
  final double stepSeconds;

  private final MotionRequest request;
  private final MotionLimits limits;
  private final Course course;

  Rollout(MotionRequest request) {
    this.request = request;
    limits = request.limits();
    course = new Course(request, Approach.DEFAULT);
    double horizon = Math.max(LEAST_HORIZON, STOPS_IN_HORIZON * limits.speed() / limits.braking());
    stepSeconds = horizon / Trajectory.STEPS;
  }

  /** Returns the seconds for which a swerve may last. */
  double longestSwerve() {
    return stepSeconds * LATE;
  }

  /**
   * Fills a trajectory, and returns an estimate of the seconds that it needs to the goal. If that
   * is above {@code tooLate}, the trajectory is left unfinished.
   */
  double drive(Vec2 startVelocity, Swerve swerve, Trajectory into, double tooLate) {
    double x = request.pose().position().x();
    double y = request.pose().position().y();
    double vx = startVelocity.x();
    double vy = startVelocity.y();

    double arrival = 0;
    int ahead = 1;
    into.set(0, x, y);
    for (int step = 0; step < Trajectory.STEPS; step++) {
      double now = step * stepSeconds;
      double speed = Math.sqrt(vx * vx + vy * vy);
      double changeX = -vx;
      double changeY = -vy;
      if (speed < limits.braking() * stepSeconds * (Trajectory.STEPS - 2 - step)) {
        // The velocity set now is reached at the end of the step, so it is chosen for there.
        var there = new Vec2(x + vx * stepSeconds * 0.8, y + vy * stepSeconds * 0.8);
        ahead = course.pointAhead(ahead, there, speed);
        Vec2 onPath =
            course
                .velocity(ahead, there, new Vec2(vx, vy), now + stepSeconds)
                .limited(swerve.pace());
        double swerving = Math.max(0, Math.min(1, (swerve.seconds() - now) / stepSeconds));
        changeX += onPath.x() + (swerve.velocity().x() - onPath.x()) * swerving;
        changeY += onPath.y() + (swerve.velocity().y() - onPath.y()) * swerving;
      }
      double most =
          (changeX * vx + changeY * vy < 0 ? limits.braking() : limits.acceleration())
              * stepSeconds;
      double change = Math.sqrt(changeX * changeX + changeY * changeY);
      double share = change > most ? most / change : 1;
      x += (vx + changeX * share / 2) * stepSeconds;
      y += (vy + changeY * share / 2) * stepSeconds;
      vx += changeX * share;
      vy += changeY * share;
      into.set(step + 1, x, y);
      if (step + 1 == EARLY || step + 1 == LATE) {
        arrival += arrival(ahead, new Vec2(x, y), new Vec2(vx, vy), now + stepSeconds) / 2;
        if (arrival > tooLate) {
          return arrival;
        }
      }
    }
    return arrival;
  }

  /** Returns the velocity to wish for now, to drive a swerve. */
  Vec2 wish(Vec2 velocity, Swerve swerve) {
    Vec2 position = request.pose().position();
    Vec2 onPath =
        course.velocity(course.pointAhead(1, position, velocity.length()), position, velocity, 0);
    return onPath
        .limited(swerve.pace())
        .interpolate(swerve.velocity(), Math.min(1, swerve.seconds() / request.period()));
  }

  private double arrival(int ahead, Vec2 position, Vec2 velocity, double now) {
    Vec2 way = course.wayLeft(ahead, position, now);
    return now
        + ArrivalTime.toStand(Vec2.ZERO, velocity.minus(request.goalVelocity()), way, limits);
  }
}
