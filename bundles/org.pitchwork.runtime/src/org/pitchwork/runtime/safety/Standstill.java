package org.pitchwork.runtime.safety;

import java.util.List;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Twist;

/**
 * Tells when the robots have had enough stop commands. One is not enough: it may be lost, and grSim
 * brakes by only 0.13 m/s for each.
 */
public final class Standstill {
  /** Seconds added to the time to brake, for delays and lost messages. */
  private static final double MARGIN = 0.3;

  private static final double LONGEST_BRAKING = 4;

  /**
   * Seconds to go on while vision shows motion. It ends, since a robot may be pushed or carried.
   */
  private static final double PATIENCE = 2;

  /** In m/s and rad/s; the tracker's noise stays below these. */
  private static final double MOVING = 0.1;

  private static final double TURNING = 1;
  private static final double SIGHT_LASTS = 0.1;

  private double standsAt = Double.NEGATIVE_INFINITY;
  private double seenMovingAt = Double.NEGATIVE_INFINITY;

  /** Returns the seconds of stop commands that a robot at this velocity needs. */
  public static double timeToStop(Twist velocity, MotionLimits limits) {
    double driving = velocity.linear().length() / limits.braking();
    double turning = Math.abs(velocity.angular()) / limits.turnAcceleration();
    return MARGIN + Math.min(LONGEST_BRAKING, Math.max(driving, turning));
  }

  void commanded(List<RobotCommand> commands, MotionLimits limits, double now) {
    for (RobotCommand command : commands) {
      if (!command.equals(RobotCommand.stop(command.id()))) {
        standsAt = Math.max(standsAt, now + timeToStop(command.velocity(), limits));
      }
    }
  }

  /** Takes a world that rests on fresh camera frames. */
  void see(World world) {
    for (Robot robot : world.ours()) {
      Twist velocity = robot.velocity();
      boolean moving =
          velocity.linear().length() > MOVING || Math.abs(velocity.angular()) > TURNING;
      if (moving && robot.unseenFor() < SIGHT_LASTS) {
        seenMovingAt = world.time();
      }
    }
  }

  boolean reached(double now) {
    return now >= standsAt && (now - seenMovingAt > SIGHT_LASTS || now >= standsAt + PATIENCE);
  }
}
