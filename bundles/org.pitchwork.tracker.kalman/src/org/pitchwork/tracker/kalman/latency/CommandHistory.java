package org.pitchwork.tracker.kalman.latency;

import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/**
 * The last commands to one robot. Each is stamped with the capture time of a frame that arrived as
 * it was sent; adding the latency gives the moment at which vision sees it take effect.
 */
final class CommandHistory {
  /** Over a second at 400 cycles a second. A power of two. */
  private static final int CAPACITY = 512;

  /** The longest step, in seconds, in which a motion is worked out. */
  private static final double STEP = 0.02;

  /**
   * One command, and what an obedient robot makes of it. All is in the robot's own frame.
   *
   * @param velocity the robot's while the command holds, which its motors may keep from the command
   * @param travel metres and radians from the first command to this one
   */
  private record Entry(double stamp, RobotCommand command, Twist velocity, Twist travel) {}

  private final Entry[] entries = new Entry[CAPACITY];
  private final MotionLimits motors;
  private long count;
  private long found;
  private double changedAt = Double.NEGATIVE_INFINITY;
  private double strainedAt = Double.NEGATIVE_INFINITY;

  CommandHistory(MotionLimits motors) {
    this.motors = motors;
  }

  void add(double stamp, RobotCommand command) {
    var entry = new Entry(stamp, command, command.velocity(), Twist.ZERO);
    if (count > 0) {
      Entry last = entry(count - 1);
      double at = Math.max(stamp, last.stamp());
      Twist velocity =
          motors.approach(last.velocity(), command.velocity(), Math.min(at - last.stamp(), 1));
      entry = new Entry(at, command, velocity, travelOf(last, at));
      changedAt = differ(velocity, last.velocity()) ? at : changedAt;
      strainedAt = differ(velocity, command.velocity()) ? at : strainedAt;
    }
    entries[(int) (count++ % CAPACITY)] = entry;
  }

  /** Tells whether the commands reach back to a stamp. */
  boolean covers(double stamp) {
    return count > 0 && entry(oldest()).stamp() <= stamp;
  }

  boolean changedSince(double stamp) {
    return changedAt >= stamp;
  }

  /** Tells whether a command has asked for more than the motors are taken to give. */
  boolean strainedSince(double stamp) {
    return strainedAt >= stamp;
  }

  /** Returns the command that holds at a stamp that is covered. */
  RobotCommand commandAt(double stamp) {
    return entry(indexAt(stamp)).command();
  }

  /** Returns the travel that was commanded between two stamps that are covered. */
  Twist travel(double from, double to) {
    Twist start = travelOf(entry(indexAt(from)), from);
    Twist end = travelOf(entry(indexAt(to)), to);
    return new Twist(end.linear().minus(start.linear()), end.angular() - start.angular());
  }

  /** Drives a robot by the commands between two stamps that are covered. */
  Robot drive(Robot robot, double from, double to, Obedience obedience) {
    Vec2 position = robot.position();
    double heading = robot.pose().heading().radians();
    Twist velocity = robot.velocity().toBody(robot.pose().heading());
    double at = from;
    for (long index = indexAt(from); at < to; index++) {
      double until = index + 1 < count ? Math.min(to, entry(index + 1).stamp()) : to;
      Twist wanted = obedience.of(entry(index).command().velocity());
      int steps = (int) Math.ceil((until - at) / STEP);
      for (int step = 0; step < steps; step++) {
        double seconds = (until - at) / steps;
        velocity = motors.approach(velocity, wanted, seconds);
        Rotation midway = Rotation.of(heading + velocity.angular() * seconds / 2);
        position = position.plus(velocity.linear().rotated(midway).times(seconds));
        heading += velocity.angular() * seconds;
      }
      at = until;
    }
    var pose = new Pose(position, Rotation.of(heading));
    return new Robot(
        robot.team(),
        robot.id(),
        pose,
        velocity.toField(pose.heading()),
        robot.unseenFor(),
        robot.touchesBall());
  }

  private static Twist travelOf(Entry entry, double stamp) {
    double seconds = stamp - entry.stamp();
    return new Twist(
        entry.travel().linear().plus(entry.velocity().linear().times(seconds)),
        entry.travel().angular() + entry.velocity().angular() * seconds);
  }

  private static boolean differ(Twist a, Twist b) {
    return a.linear().distanceTo(b.linear()) > 0.005 || Math.abs(a.angular() - b.angular()) > 0.05;
  }

  /** Walks from the last answer, since one question is close to the next. */
  private long indexAt(double stamp) {
    long oldest = oldest();
    long index = Math.max(oldest, found);
    while (index + 1 < count && entry(index + 1).stamp() <= stamp) {
      index++;
    }
    while (index > oldest && !(entry(index).stamp() <= stamp)) {
      index--;
    }
    found = index;
    return index;
  }

  private long oldest() {
    return Math.max(0, count - CAPACITY);
  }

  private Entry entry(long index) {
    return entries[(int) (index & (CAPACITY - 1))];
  }
}
