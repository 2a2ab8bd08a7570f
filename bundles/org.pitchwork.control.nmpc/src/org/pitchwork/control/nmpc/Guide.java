package org.pitchwork.control.nmpc;

import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.mpc.support.Problem;

/**
 * Aims each predicted step at a point that runs ahead on the path, which leads out of any notch.
 */
final class Guide {
  /** The share of the robot's braking with which the point slows down for the goal. */
  private static final double BRAKING_SHARE = 0.5;

  private Guide() {}

  static void lead(Problem problem, MotionRequest request) {
    MotionLimits limits = request.limits();
    double step = problem.model().step();
    double speed = Math.min(limits.speed(), problem.model().stride() / step);
    double length = request.path().length();
    double turn = request.pose().heading().turnTo(request.heading());
    double way = 0;
    double turned = 0;
    for (int steps = 0; steps <= problem.horizon(); steps++) {
      Vec2 point = request.path().pointAt(way).plus(request.goalVelocity().times(steps * step));
      problem.aim(
          steps,
          point.x(),
          point.y(),
          request.pose().heading().radians() + Math.copySign(turned, turn));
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
