package org.pitchwork.motion.support.follow;

import java.util.List;
import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.api.control.Surroundings;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/**
 * A path with the highest speed at each of its points. It tells which velocity to wish for from
 * anywhere near the path, so it serves both to drive and to foresee the drive.
 */
public final class Course {
  /** Turns within this many metres of each other count as one corner. */
  private static final double CORNER_LENGTH = 0.4;

  /** A point counts as passed from this many metres before it, plus a share of the speed. */
  private static final double LEAST_LEAD = 0.02;

  private static final double LEAD_SECONDS = 0.03;

  /** The share of the time spent on shedding sideways speed that is lost to braking. */
  private static final double TURNING_LOSS = 0.5;

  /**
   * Seconds for which a moving goal is followed ahead, and metres by which it may graze an edge.
   */
  private static final double FORESIGHT = 3;

  private static final double GRAZE = 0.02;

  private final Approach approach;
  private final MotionLimits limits;
  private final Vec2 goalVelocity;
  private final double goalSpeed;
  private final double goalRun;
  private final Vec2[] points;
  private final Vec2[] directionInto;
  private final double[] lengthAfter;
  private final double[] speedAt;
  private final int last;

  public Course(MotionRequest request, Approach approach) {
    this.approach = approach;
    limits = request.limits();
    goalVelocity = request.goalVelocity();
    goalSpeed = goalVelocity.length();
    List<Vec2> path = request.path().points();
    points = path.toArray(new Vec2[path.size()]);
    last = points.length - 1;
    directionInto = new Vec2[points.length];
    lengthAfter = new double[points.length];
    speedAt = new double[points.length];
    goalRun = run(points[last], request.surroundings());
    speedAt[last] =
        goalVelocity.limited(approach.speedToStop(runLeft(0), limits.braking())).length();
    for (int i = last; i > 0; i--) {
      Vec2 leg = points[i].minus(points[i - 1]);
      directionInto[i] = leg.withLength(1);
      lengthAfter[i - 1] = lengthAfter[i] + leg.length();
      if (i < last) {
        speedAt[i] = cornerSpeed(i);
      }
    }
  }

  /** Returns the metres that the goal moves on before a wall or a keep-out stops its follower. */
  private double run(Vec2 goal, Surroundings around) {
    Vec2 ahead = goalVelocity.withLength(1);
    double run = 0;
    double before = Double.NEGATIVE_INFINITY;
    while (run < FORESIGHT * goalSpeed) {
      Vec2 point = goal.plus(ahead.times(run));
      double room = -around.bounds().distanceTo(point);
      for (Shape keepOut : around.keepOuts()) {
        room = Math.min(room, keepOut.distanceTo(point) - around.radius());
      }
      if (room < Math.min(before, -GRAZE)) {
        return Math.max(0, run - 2 * GRAZE);
      }
      before = room;
      run += Math.max(room, 0) + 2 * GRAZE;
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Returns the metres that the goal has left in {@code seconds}; it brakes for their end. */
  private double runLeft(double seconds) {
    return Math.max(0, goalRun - goalSpeed * seconds);
  }

  /** The speed across the new direction must be shed within the allowed drift. */
  private double cornerSpeed(int corner) {
    double cosine = 1;
    for (int i = corner; i < last && lengthAfter[corner] - lengthAfter[i] < CORNER_LENGTH; i++) {
      cosine = Math.min(cosine, directionInto[corner].dot(directionInto[i + 1]));
    }
    double across = cosine > 0 ? Math.sqrt(1 - cosine * cosine) : 1 - cosine;
    double drift = Math.min(approach.cornerDrift(), lengthAfter[corner] / 4);
    double turning = Math.sqrt(2 * limits.braking() * drift) / (across + 1e-9);
    double stopping =
        approach.speedBefore(speedAt[last], lengthAfter[corner], limits.braking())
            / Math.sqrt(1 + 2 * TURNING_LOSS * across);
    double slowing = speedBefore(corner + 1, lengthAfter[corner] - lengthAfter[corner + 1]);
    return Math.min(Math.min(limits.speed(), turning), Math.min(stopping, slowing));
  }

  private double speedBefore(int point, double distance) {
    return approach.speedBefore(speedAt[point], distance, limits.braking());
  }

  /** Returns the first point from {@code point} on that a robot has not yet passed. */
  public int pointAhead(int point, Vec2 position, double speed) {
    double lead = LEAST_LEAD + LEAD_SECONDS * speed;
    int ahead = point;
    while (ahead < last && points[ahead].minus(position).dot(directionInto[ahead]) < lead) {
      ahead++;
    }
    return ahead;
  }

  /** Returns where a point is in {@code seconds}: only the goal moves. */
  public Vec2 point(int point, double seconds) {
    double moving = point == last ? seconds : 0;
    return points[point].plus(goalVelocity.times(moving).limited(goalRun));
  }

  /**
   * Returns the velocity to wish for at a position, {@code seconds} from now, making for a point.
   */
  public Vec2 velocity(int point, Vec2 position, Vec2 present, double seconds) {
    return velocity(point, position.x(), position.y(), present.x(), present.y(), seconds);
  }

  /** In plain numbers, since the avoidance asks this for every step of every trajectory. */
  private Vec2 velocity(int point, double x, double y, double vx, double vy, double seconds) {
    Vec2 run = goalVelocity.times(point == last ? seconds : 0).limited(goalRun);
    double wayX = points[point].x() + run.x() - x;
    double wayY = points[point].y() + run.y() - y;
    double distance = Math.sqrt(wayX * wayX + wayY * wayY);
    double runLeft = runLeft(seconds);
    Vec2 carried = goalVelocity.limited(approach.speedToStop(runLeft, limits.braking()));
    double relativeX = vx - carried.x();
    double relativeY = vy - carried.y();
    double lost =
        TURNING_LOSS
            * Math.abs(wayX * relativeY - wayY * relativeX)
            * Math.max(0, wayX * relativeX + wayY * relativeY)
            / (distance * distance * limits.braking() + 1e-9);
    double speed =
        approach.speedToStop(Math.max(0, distance + lengthAfter[point] - lost), limits.braking());

    if (point < last) {
      speed = Math.min(speed + speedAt[last], speedBefore(point, distance));
    }
    double stopping =
        approach.speedToStop(distance + lengthAfter[point] + runLeft, limits.braking());
    Vec2 closing = new Vec2(wayX, wayY).withLength(speed);
    return new Vec2(
            closing.x() + (point < last ? 0 : carried.x()),
            closing.y() + (point < last ? 0 : carried.y()))
        .limited(Math.min(limits.speed(), stopping));
  }

  /**
   * Returns the way still to go as one vector: towards a point, and as long as the rest of the
   * path. It is the error on which a feedback controller works.
   */
  public Vec2 wayLeft(int point, Vec2 position, double seconds) {
    Vec2 way = point(point, seconds).minus(position);
    return way.withLength(way.length() + lengthAfter[point]);
  }

  /** Returns the highest speed at a position from which every corner and the goal can be made. */
  public double speedLimit(int ahead, Vec2 position) {
    return Math.min(limits.speed(), speedBefore(ahead, points[ahead].distanceTo(position)));
  }
}
