package org.pitchwork.control.nmpc;

import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.mpc.support.Problem;

/**
 * Aims each predicted step at a point that runs ahead on the path, which leads out of any notch.
 */
final class Guide {
  /** The share of the robot's braking with which the point slows down for the goal. */
  private static final double BRAKING_SHARE = 0.5;

  private Guide() {}

  static void lead(Problem problem, Wheels wheels, MotionRequest request) {
    MotionLimits limits = request.limits();
    double step = problem.model().step();

    double length = request.path().length();
    double turn = request.pose().heading().turnTo(request.heading());
    double way = 0;
    double turned = 0;
    for (int steps = 0; steps <= problem.horizon(); steps++) {
      Vec2 onPath = request.path().pointAt(way);
      Vec2 point = onPath.plus(request.goalVelocity().times(steps * step));
      double heading = request.pose().heading().radians() + Math.copySign(turned, turn);
      problem.aim(steps, point.x(), point.y(), heading);
      // A point that outran the wheels would make the robot tack, to use their fastest directions.
      Vec2 ahead = request.path().pointAt(way + problem.model().stride()).minus(onPath);
      double speed = Math.min(limits.speed(), wheels.pace(ahead.rotated(Rotation.of(-heading))));
      way += advance(length - way, speed, limits.braking(), step);
      turned +=
          advance(Math.abs(turn) - turned, limits.turnRate(), limits.turnAcceleration(), step);
    }
  }

  private static double advance(double left, double speed, double braking, double step) {
    double stoppable = Math.sqrt(2 * BRAKING_SHARE * braking * Math.max(0, left));
    return Math.min(left, step * Math.min(speed, stoppable));
  }
}
