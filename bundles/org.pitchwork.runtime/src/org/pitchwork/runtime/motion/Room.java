package org.pitchwork.runtime.motion;

import java.util.List;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/**
 * Where a robot's centre may be, and the nearest such place.
 *
 * @param clearance m to keep from each obstacle
 */
record Room(Rectangle bounds, List<Shape> obstacles, double clearance) {
  /** Metres beyond the edge at which a point is put, so that noise leaves it outside. */
  private static final double SLACK = 0.004;

  /** Metres by which a blocked point leans towards the robot, to settle ties between ways out. */
  private static final double LEAN = 0.05;

  private static final int PUSHES = 8;
  private static final double FIRST_RING = 0.04;
  private static final double RING_GROWTH = 1.25;
  private static final double LAST_RING = 6;
  private static final int RING_POINTS = 32;
  private static final int HALVINGS = 6;

  boolean isFree(Vec2 point) {
    return depth(point) == 0 && bounds.contains(point);
  }

  private double depth(Vec2 point) {
    double depth = 0;
    for (Shape obstacle : obstacles) {
      depth = Math.max(depth, clearance - obstacle.distanceTo(point));
    }
    return depth;
  }

  /** Returns the point itself if it is free or nothing near is, else the nearest free one. */
  Vec2 nearestFree(Vec2 point, Vec2 robot) {
    Vec2 inside = bounds.clamp(point);
    double depth = depth(inside);
    if (depth == 0) {
      return inside;
    }
    Vec2 blocked = bounds.clamp(inside.towards(robot, Math.min(LEAN, depth / 2)));
    Vec2 moved = blocked;
    for (int round = 0; round < PUSHES; round++) {
      for (Shape obstacle : obstacles) {
        moved =
            obstacle.distanceTo(moved) < clearance
                ? obstacle.pushOut(moved, clearance + SLACK)
                : moved;
      }
      moved = bounds.clamp(moved);
      if (isFree(moved)) {
        return moved;
      }
    }
    return searchRings(blocked, robot);
  }

  /** For a point caught between obstacles, where leaving one leads into another. */
  private Vec2 searchRings(Vec2 centre, Vec2 robot) {
    double first = robot.minus(centre).direction().radians();
    for (double radius = FIRST_RING; radius < LAST_RING; radius *= RING_GROWTH) {
      for (int i = 1; i <= RING_POINTS; i++) {
        // The robot's side first, then left and right in turns.
        int turn = i % 2 == 0 ? i / 2 : -i / 2;
        Vec2 candidate =
            centre.plus(Vec2.polar(radius, Rotation.of(first + 2 * Math.PI * turn / RING_POINTS)));
        if (isFree(candidate)) {
          return drawnIn(candidate, centre, radius - radius / RING_GROWTH);
        }
      }
    }
    return centre;
  }

  private Vec2 drawnIn(Vec2 free, Vec2 centre, double most) {
    Vec2 best = free;
    for (int halving = 1; halving <= HALVINGS; halving++) {
      Vec2 nearer = best.towards(centre, most / (1 << halving));
      best = isFree(nearer) ? nearer : best;
    }
    return best;
  }
}
