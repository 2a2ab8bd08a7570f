package org.pitchwork.tracker.kalman.latency;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.Kick;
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

  // A command is a row of numbers, with twists in the robot's own frame. As objects, the commands
  // would outlive several runs of the collector, and copying them would stop a cycle for 3 ms.
  private static final int STAMP = 0;
  private static final int DRIBBLE = 1;
  private static final int WANTED = 2;

  /** The robot's while the command holds, which its motors may keep from the command. */
  private static final int VELOCITY = 5;

  /** Metres and radians from the first command to this one. */
  private static final int TRAVEL = 8;

  private static final int ROW = 11;
  private static final WheelSpeeds NO_WHEELS = WheelSpeeds.of();

  private final double[] rows = new double[CAPACITY * ROW];
  private final @Nullable Kick[] kicks = new Kick[CAPACITY];
  private final MotionLimits motors;
  private long count;
  private long found;
  private double changedAt = Double.NEGATIVE_INFINITY;
  private double strainedAt = Double.NEGATIVE_INFINITY;

  CommandHistory(MotionLimits motors) {
    this.motors = motors;
  }

  void add(double stamp, RobotCommand command) {
    double at = stamp;
    Twist velocity = command.velocity();
    Twist travel = Twist.ZERO;
    if (count > 0) {
      long last = count - 1;
      Twist before = twist(last, VELOCITY);
      at = Math.max(stamp, stamp(last));
      velocity = motors.approach(before, command.velocity(), Math.min(at - stamp(last), 1));
      travel = travelUntil(last, at);
      changedAt = differ(velocity, before) ? at : changedAt;
      strainedAt = differ(velocity, command.velocity()) ? at : strainedAt;
    }
    int row = slot(count) * ROW;
    rows[row + STAMP] = at;
    rows[row + DRIBBLE] = command.dribble();
    put(row + WANTED, command.velocity());
    put(row + VELOCITY, velocity);
    put(row + TRAVEL, travel);
    kicks[slot(count++)] = command.kick().orElse(null);
  }

  /** Tells whether the commands reach back to a stamp. */
  boolean covers(double stamp) {
    return count > 0 && stamp(oldest()) <= stamp;
  }

  boolean changedSince(double stamp) {
    return changedAt >= stamp;
  }

  /** Tells whether a command has asked for more than the motors are taken to give. */
  boolean strainedSince(double stamp) {
    return strainedAt >= stamp;
  }

  /** Returns the command that holds at a stamp that is covered, without its wheel speeds. */
  RobotCommand commandAt(int id, double stamp) {
    long index = indexAt(stamp);
    return new RobotCommand(
        id,
        twist(index, WANTED),
        NO_WHEELS,
        Optional.ofNullable(kicks[slot(index)]),
        rows[slot(index) * ROW + DRIBBLE]);
  }

  /** Returns the travel that was commanded between two stamps that are covered. */
  Twist travel(double from, double to) {
    Twist start = travelUntil(indexAt(from), from);
    Twist end = travelUntil(indexAt(to), to);
    return new Twist(end.linear().minus(start.linear()), end.angular() - start.angular());
  }

  /** Drives a robot by the commands between two stamps that are covered. */
  Robot drive(Robot robot, double from, double to, Obedience obedience) {
    Vec2 position = robot.position();
    double heading = robot.pose().heading().radians();
    Twist velocity = robot.velocity().toBody(robot.pose().heading());
    double at = from;
    for (long index = indexAt(from); at < to; index++) {
      double until = index + 1 < count ? Math.min(to, stamp(index + 1)) : to;
      Twist wanted = obedience.of(twist(index, WANTED));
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

  private Twist travelUntil(long index, double stamp) {
    double seconds = stamp - stamp(index);
    int row = slot(index) * ROW;
    return Twist.of(
        rows[row + TRAVEL] + rows[row + VELOCITY] * seconds,
        rows[row + TRAVEL + 1] + rows[row + VELOCITY + 1] * seconds,
        rows[row + TRAVEL + 2] + rows[row + VELOCITY + 2] * seconds);
  }

  private static boolean differ(Twist a, Twist b) {
    return a.linear().distanceTo(b.linear()) > 0.005 || Math.abs(a.angular() - b.angular()) > 0.05;
  }

  /** Walks from the last answer, since one question is close to the next. */
  private long indexAt(double stamp) {
    long oldest = oldest();
    long index = Math.max(oldest, found);
    while (index + 1 < count && stamp(index + 1) <= stamp) {
      index++;
    }
    while (index > oldest && !(stamp(index) <= stamp)) {
      index--;
    }
    found = index;
    return index;
  }

  private long oldest() {
    return Math.max(0, count - CAPACITY);
  }

  private double stamp(long index) {
    return rows[slot(index) * ROW + STAMP];
  }

  private Twist twist(long index, int column) {
    int at = slot(index) * ROW + column;
    return Twist.of(rows[at], rows[at + 1], rows[at + 2]);
  }

  private void put(int at, Twist twist) {
    rows[at] = twist.linear().x();
    rows[at + 1] = twist.linear().y();
    rows[at + 2] = twist.angular();
  }

  private static int slot(long index) {
    return (int) (index & (CAPACITY - 1));
  }
}
