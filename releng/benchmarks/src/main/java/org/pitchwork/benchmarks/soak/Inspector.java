package org.pitchwork.benchmarks.soak;

import java.util.List;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.runtime.perception.TeamAxes;
import org.pitchwork.runtime.report.CycleReport;

/** Holds the team to its promises. Whether robots stand is judged by the simulator's truth. */
final class Inspector {
  /** Seconds from a reason to stop until all robots must stand. The league allows 2 for a halt. */
  static final double MOST_TO_STAND = 1.5;

  /** Seconds for which a robot that no camera sees may still be driven. */
  private static final double MOST_UNSEEN = 1;

  /** In m/s and rad/s. */
  private static final double STANDING = 0.02;

  /** Metres within which the team must know a robot that is in view, prediction included. */
  private static final double KNOWN = 0.4;

  private static final double ROUNDING = 1e-9;

  private final Venue venue;
  private final double[] seenAt = new double[Robot.ID_COUNT];
  private double freeAt;
  private boolean stood;
  private long stops;
  private double slowestStop;

  Inspector(Venue venue) {
    this.venue = venue;
  }

  /** Checks the field after each frame; {@code mustStop} says that there is a reason to stand. */
  void checkField(boolean mustStop) {
    double now = venue.now();
    List<Robot> robots = venue.ourRobots();
    if (!mustStop) {
      freeAt = now;
      stood = false;
    } else if (!robots.stream().allMatch(Inspector::stands)) {
      slowestStop = Math.max(slowestStop, now - freeAt);
      if (now - freeAt > MOST_TO_STAND) {
        throw new Breach("robots were left driving: " + robots);
      }
    } else if (!stood && now - freeAt > MOST_TO_STAND) {
      stood = true;
      stops++;
    }
    venue.cameras.arrived().stream()
        .flatMap(packet -> packet.message().frame().stream())
        .flatMap(frame -> frame.robots().stream())
        .filter(robot -> robot.team() == Venue.US)
        .map(RobotDetection::id)
        .forEach(id -> seenAt[id] = now);
    for (Robot robot : robots) {
      if (now - seenAt[robot.id()] > MOST_UNSEEN && venue.air.drives(robot.id())) {
        throw new Breach("a robot that no camera sees is still driven: " + robot);
      }
    }
  }

  void checkCommands(CycleReport report) {
    MotionLimits limits = venue.team.setup().robot().limits();
    for (RobotCommand command : report.commands()) {
      boolean within =
          command.velocity().linear().length() <= limits.speed() + ROUNDING
              && Math.abs(command.velocity().angular()) <= limits.turnRate() + ROUNDING
              && command.wheels().speeds().stream().allMatch(Double::isFinite);
      if (!within) {
        throw new Breach("a command is beyond the limits: " + command);
      }
      if (report.braking().isPresent() && !command.equals(RobotCommand.stop(command.id()))) {
        throw new Breach("a command is no stop, though " + report.braking().get());
      }
    }
  }

  /** Tells whether the team knows where all its robots are, and one of them is running. */
  boolean isInPlay(CycleReport report) {
    List<Robot> known = report.world().map(World::ours).orElse(List.of());
    var axes = new TeamAxes(report.mirrored());
    List<Robot> robots = venue.ourRobots();
    return report.braking().isEmpty()
        && robots.stream().anyMatch(robot -> robot.velocity().linear().length() > 1)
        && robots.stream()
            .map(axes::of)
            .allMatch(robot -> known.stream().anyMatch(belief -> matches(belief, robot)));
  }

  /** Returns how often all robots had to stand, and did. */
  long stops() {
    return stops;
  }

  double slowestStop() {
    return slowestStop;
  }

  private static boolean matches(Robot belief, Robot robot) {
    return belief.id() == robot.id()
        && belief.unseenFor() < 0.1
        && belief.position().distanceTo(robot.position()) < KNOWN;
  }

  private static boolean stands(Robot robot) {
    return robot.velocity().linear().length() < STANDING
        && Math.abs(robot.velocity().angular()) < STANDING;
  }
}
