package org.pitchwork.tracker.kalman.ball;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.geometry.Vec2;

/** The robots at one moment, as the ball meets them. Opponents are taken to be built like ours. */
public record Scene(double time, List<Robot> robots, RobotSpec spec, Orders orders) {
  /** In metres; a ball that is higher clears a robot. */
  private static final double ROBOT_HEIGHT = 0.14;

  /** Metres in front of its seat within which a dribbler has the ball. */
  private static final double GRIP = 0.02;

  /** The m/s relative to a dribbler above which the ball is arriving or leaving. */
  private static final double SLIP = 0.8;

  private static final double HULL_BOUNCE = 0.5;

  /** Metres between the points at which the ball's way is tried against a hull. */
  private static final double STEP = 0.01;

  /** Metres; a kick may be noticed a few frames late, when the ball has left the kicker. */
  private static final double KICK_ZONE = 0.16;

  /** Tells whether a ball there is within {@code margin} metres of touching a robot. */
  boolean isNearRobot(Vec2 point, double margin) {
    double reach = spec.radius() + Ball.RADIUS + margin;
    for (Robot robot : robots) {
      Vec2 way = point.minus(robot.position());
      if (way.dot(way) < reach * reach) {
        return true;
      }
    }
    return false;
  }

  /** Returns a robot that could have kicked a ball from about there in that direction. */
  Optional<Robot> kicker(Vec2 point, Vec2 velocity) {
    for (Robot robot : robots) {
      Vec2 ahead = velocity.rotated(robot.pose().heading().inverse());
      if (robot.pose().toField(new Vec2(seat() + KICK_ZONE / 2, 0)).distanceTo(point) < KICK_ZONE
          && ahead.x() > 1.2 * Math.abs(ahead.y())) {
        return Optional.of(robot);
      }
    }
    return Optional.empty();
  }

  /** Carries a ball of this scene on to a later one: robots dribble, stop and deflect it. */
  public Ball carry(Ball ball, Scene later) {
    double seconds = later.time - time;
    Ball free = ball.after(Math.max(0, seconds));
    if (seconds <= 0 || Math.max(ball.height(), free.height()) > ROBOT_HEIGHT) {
      return free;
    }
    Ball met = free;
    double nearest = ball.position().distanceTo(free.position()) + 0.2 + 4 * seconds;
    for (Robot before : robots) {
      double distance = before.position().distanceTo(ball.position());
      Robot after = distance < nearest ? later.find(before) : null;
      Ball touched = after == null ? null : meet(ball, free, before, after);
      if (touched != null) {
        met = touched;
        nearest = distance;
      }
    }
    return met;
  }

  /** Works in the robot's frame, in which the ball's way is nearly straight. */
  private @Nullable Ball meet(Ball ball, Ball free, Robot before, Robot after) {
    Vec2 from = before.pose().toLocal(ball.position());
    boolean seated =
        from.x() > 0 && from.x() < seat() + GRIP && Math.abs(from.y()) < spec.kickerWidth() * 0.7;
    if (seated
        && !ball.isFlying()
        && ball.velocity().distanceTo(velocityAt(before, ball.position())) < SLIP
        && orders.mayDribble(before)) {
      return heldBy(after, from, ball);
    }
    Vec2 to = after.pose().toLocal(free.position());
    // Noise can put a ball a little inside a robot; only going deeper is a touch.
    double touching = Math.max(0, depth(from)) + 0.001;
    int steps = (int) Math.min(200, Math.ceil(from.distanceTo(to) / STEP));
    for (int step = 1; step <= steps; step++) {
      Vec2 point = from.interpolate(to, (double) step / steps);
      if (depth(point) > touching) {
        boolean atFace = seat() - point.x() <= depth(point);
        return atFace
            ? heldBy(after, new Vec2(seat(), point.y()), ball)
            : glance(after, point, free);
      }
    }
    return null;
  }

  private Ball glance(Robot robot, Vec2 contact, Ball free) {
    Vec2 normal = contact.withLength(1).rotated(robot.pose().heading());
    double sunk = spec.radius() + Ball.RADIUS - free.position().minus(robot.position()).dot(normal);
    double closing = robot.velocity().linear().minus(free.velocity()).dot(normal);
    return Balls.moved(
        free,
        free.position().plus(normal.times(Math.max(0, sunk) * (1 + HULL_BOUNCE))),
        free.velocity().plus(normal.times(Math.max(0, closing) * (1 + HULL_BOUNCE))));
  }

  /** Returns the ball fixed to a robot at a point of its own frame. */
  static Ball heldBy(Robot robot, Vec2 local, Ball ball) {
    Vec2 position = robot.pose().toField(local);
    return Balls.moved(ball, position, velocityAt(robot, position));
  }

  /** Returns the metres from a robot's centre to that of a ball which it holds. */
  double seat() {
    return spec.kickerDistance() + Ball.RADIUS;
  }

  /** Returns how far a ball at a point of a robot's frame would be inside it. */
  private double depth(Vec2 local) {
    return Math.min(spec.radius() + Ball.RADIUS - local.length(), seat() - local.x());
  }

  private static Vec2 velocityAt(Robot robot, Vec2 point) {
    Vec2 arm = point.minus(robot.position());
    return robot.velocity().linear().plus(arm.left().times(robot.velocity().angular()));
  }

  private @Nullable Robot find(Robot same) {
    for (Robot robot : robots) {
      if (robot.id() == same.id() && robot.team() == same.team()) {
        return robot;
      }
    }
    return null;
  }
}
