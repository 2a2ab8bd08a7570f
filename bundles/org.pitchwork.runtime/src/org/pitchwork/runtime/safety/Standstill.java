package org.pitchwork.runtime.safety;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.world.TeamColor;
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
  private static final double PATIENCE = 3;

  /** Seconds of capture time over which motion is judged. */
  private static final double BASELINE = 0.1;

  /** In m/s and rad/s; a camera's noise over the baseline stays below these. */
  private static final double MOVING = 0.15;

  private static final double TURNING = 2;

  /** Seconds for which a robot that was seen to move counts as moving. */
  private static final double SIGHT_LASTS = 0.5;

  private static final int MOST_VIEWS = 1000;

  /** Cameras disagree by more than a slow robot moves, so each is compared with itself. */
  private record View(int camera, int robot) {}

  private record Sighting(double time, RobotDetection robot) {
    boolean movedSince(Sighting before) {
      double seconds = Math.abs(time - before.time);
      double turned =
          before.robot.heading().flatMap(from -> robot.heading().map(from::turnTo)).orElse(0.0);
      return robot.position().distanceTo(before.robot.position()) > MOVING * seconds
          || Math.abs(turned) > TURNING * seconds;
    }
  }

  private final Map<View, Sighting> sightings = new HashMap<>();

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

  /**
   * Looks at the raw detections: a tracker may believe that the robots have obeyed, or be broken.
   */
  void see(CameraFrame frame, TeamColor us, double now) {
    for (RobotDetection robot : frame.robots()) {
      if (robot.team() != us) {
        continue;
      }
      var view = new View(frame.camera(), robot.id());
      var sighting = new Sighting(frame.capturedAt(), robot);
      Sighting before = sightings.putIfAbsent(view, sighting);
      if (before != null && Math.abs(sighting.time() - before.time()) >= BASELINE) {
        sightings.put(view, sighting);
        if (sighting.movedSince(before)) {
          seenMovingAt = now;
        }
      }
    }
    if (sightings.size() > MOST_VIEWS) {
      sightings.clear();
    }
  }

  boolean reached(double now) {
    return now >= standsAt && (now - seenMovingAt > SIGHT_LASTS || now >= standsAt + PATIENCE);
  }
}
