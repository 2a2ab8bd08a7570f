package org.pitchwork.runtime.roster;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/** Compares one robot's motion with its commands, stride by stride. */
final class DriveWatch {
  /** In seconds; long enough for the cameras' noise and the delay of a command to matter little. */
  private static final double STRIDE = 0.2;

  /** In m/s and rad/s; a real robot may not start for less. */
  private static final double LEAST_SPEED = 0.18;

  private static final double LEAST_TURN_RATE = 1;

  /** The share of a commanded stride that a robot must make. */
  private static final double FOLLOWING = 0.3;

  /** A robot is out when its doubt has reached this, and back when it is down to none. */
  private static final int MOST_DOUBT = 6;

  /** The doubt that one good stride takes away; a bad one adds 1. */
  private static final int TRUST = 2;

  /** Metres from a robot's edge within which something may be touching it. */
  private static final double TOUCHING = 0.04;

  /** In m/s; a neighbour that is faster may be pushing, from any side. */
  private static final double PUSHING = 0.1;

  private @Nullable Pose start;
  private double startedAt;
  private double watchedAt;
  private Twist asked = Twist.ZERO;
  private boolean hindered;
  private int doubt;
  private boolean failed;

  boolean hasFailed() {
    return failed;
  }

  /**
   * Takes a sighting of the robot.
   *
   * @param sent its velocity command, in its own frame
   * @param mute whether it has stopped answering on the radio, which halves the time to a verdict
   */
  void watch(World seen, Robot robot, Twist sent, double radius, boolean mute) {
    double now = seen.time();
    if (start == null || now - watchedAt > 2 * STRIDE) {
      begin(robot, now);
      return;
    }
    Twist velocity = sent.toField(robot.pose().heading());
    Twist step = velocity.times(now - watchedAt);
    asked = new Twist(asked.linear().plus(step.linear()), asked.angular() + step.angular());
    hindered = hindered || isHindered(seen, robot, velocity.linear(), radius);
    watchedAt = now;
    if (now - startedAt >= STRIDE) {
      if (!hindered) {
        judge(start, robot.pose(), now - startedAt, mute ? 2 : 1);
      }
      begin(robot, now);
    }
  }

  private void begin(Robot robot, double now) {
    start = robot.pose();
    startedAt = now;
    watchedAt = now;
    asked = Twist.ZERO;
    hindered = false;
  }

  private void judge(Pose from, Pose to, double seconds, int weight) {
    Vec2 way = asked.linear();
    double turn = Math.abs(asked.angular());
    if (way.length() >= LEAST_SPEED * seconds) {
      boolean followed = to.position().minus(from.position()).dot(way) >= FOLLOWING * way.dot(way);
      doubt += followed ? -TRUST : weight;
    } else if (turn >= LEAST_TURN_RATE * seconds && turn < Math.PI / 2) {
      // Turning on the spot does not prove that it can drive.
      boolean turned = Math.abs(from.heading().turnTo(to.heading())) >= FOLLOWING * turn;
      doubt += turned ? 0 : weight;
    }
    doubt = Math.max(0, Math.min(MOST_DOUBT, doubt));
    failed = doubt == MOST_DOUBT || (failed && doubt > 0);
  }

  /** Tells whether it is blocked or pushed, so that its motion says nothing about it. */
  private static boolean isHindered(World seen, Robot robot, Vec2 wanted, double radius) {
    Vec2 at = robot.position();
    // A ball between two bodies passes their force on.
    boolean ball =
        seen.ball()
            .filter(it -> it.position().distanceTo(at) < radius + Ball.RADIUS + TOUCHING)
            .isPresent();
    double reach = radius + TOUCHING + (ball ? 2 * Ball.RADIUS : 0);
    for (List<Robot> team : List.of(seen.ours(), seen.theirs())) {
      for (Robot other : team) {
        Vec2 way = other.position().minus(at);
        if (way.length() < reach + radius
            && !other.equals(robot)
            && (way.dot(wanted) > 0 || other.velocity().linear().length() > PUSHING)) {
          return true;
        }
      }
    }
    Vec2 ahead = at.plus(wanted.withLength(TOUCHING));
    if (seen.field().playingArea().distanceTo(at) < -reach) {
      return false;
    }
    return blocks(point -> -seen.field().walls().distanceTo(point), at, ahead, reach)
        || seen.field().goalWalls().stream()
            .anyMatch(wall -> blocks(wall::distanceTo, at, ahead, reach));
  }

  private static boolean blocks(ToDoubleFunction<Vec2> gap, Vec2 at, Vec2 ahead, double reach) {
    return gap.applyAsDouble(at) < reach && gap.applyAsDouble(ahead) < gap.applyAsDouble(at);
  }
}
