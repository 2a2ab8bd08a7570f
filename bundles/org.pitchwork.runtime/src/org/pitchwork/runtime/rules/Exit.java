package org.pitchwork.runtime.rules;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.ArrivalTime;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/**
 * Finds where a robot gets out of the ball's room soonest. The nearest point will not do: another
 * robot may stand there, a goal's wall may be in between, or our robot may be moving the other way.
 *
 * @param keepOuts those besides the room
 */
record Exit(
    World world,
    Robot robot,
    double radius,
    MotionLimits limits,
    Rectangle bounds,
    BallRoom room,
    List<Shape> keepOuts) {
  private static final int WAYS = 24;
  private static final double STEP = 0.06;
  private static final double FURTHEST = 2.2;

  /** Metres beyond the room's edge, so that the robot crosses it at speed. */
  private static final double BEYOND = 0.1;

  /** The seconds that it takes to go round a robot or the ball, and round a keep-out. */
  private static final double ROUND_A_BODY = 0.5;

  private static final double ROUND_A_KEEP_OUT = 1.5;

  /** The seconds by which an exit is better for being within so many metres of the last. */
  private static final double SAME_EXIT_BONUS = 0.25;

  private static final double SAME_EXIT = 0.3;

  /** Returns the best exit; empty if there is no free place near. */
  Optional<Vec2> best(Optional<Vec2> former) {
    Optional<Vec2> best = Optional.empty();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < WAYS; i++) {
      Optional<Vec2> exit = firstFree(Vec2.polar(1, Rotation.of(2 * Math.PI * i / WAYS)));
      if (exit.isPresent()) {
        double moved = former.map(exit.get()::distanceTo).orElse(SAME_EXIT);
        double cost = seconds(exit.get()) - SAME_EXIT_BONUS * Math.max(0, 1 - moved / SAME_EXIT);
        if (cost < least) {
          least = cost;
          best = exit;
        }
      }
    }
    return best;
  }

  private Optional<Vec2> firstFree(Vec2 way) {
    for (double along = STEP; along < FURTHEST; along += STEP) {
      Vec2 point = bounds.clamp(robot.position().plus(way.times(along)));
      if (room.depth(point, radius) < -BEYOND && isFree(point)) {
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }

  /** A goal is no place to go: a rolling ball can shut the robot in. */
  private boolean isFree(Vec2 point) {
    boolean inGoal =
        Math.abs(point.x()) > world.field().length() / 2
            && Math.abs(point.y()) < world.field().goalWidth() / 2;
    return !inGoal && keepOuts.stream().allMatch(shape -> shape.distanceTo(point) >= radius);
  }

  private double seconds(Vec2 exit) {
    var way = new Segment(robot.position(), exit);
    double seconds = ArrivalTime.toStand(way.from(), robot.velocity().linear(), exit, limits);
    for (List<Robot> team : List.of(world.ours(), world.theirs())) {
      for (Robot other : team) {
        seconds += ROUND_A_BODY * inTheWay(way, other.position(), radius);
      }
    }
    if (world.ball().isPresent()) {
      seconds += ROUND_A_BODY * inTheWay(way, world.ball().get().position(), Ball.RADIUS);
    }
    for (Shape keepOut : keepOuts) {
      boolean crossed = keepOut.distanceTo(way.from()) > 0 && keepOut.distanceTo(way) <= 0;
      seconds += crossed ? ROUND_A_KEEP_OUT : 0;
    }
    return seconds;
  }

  /** Returns from 0, for a body that is beside the way or behind, to 1 for one that is on it. */
  private double inTheWay(Segment way, Vec2 body, double size) {
    boolean ahead = body.minus(way.from()).dot(way.to().minus(way.from())) > 0;
    double overlap = radius + size + STEP - way.distanceTo(body);
    return ahead ? Math.max(0, Math.min(1, overlap / (2 * STEP))) : 0;
  }
}
