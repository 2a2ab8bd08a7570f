package org.pitchwork.runtime.motion;

import java.util.List;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/**
 * Where a robot's centre may be.
 *
 * @param clearance m to keep from each obstacle
 */
record FreeSpace(Rectangle bounds, List<Shape> obstacles, double clearance) {
  /** Metres beyond the edge at which a point is put, so that rounding leaves it outside. */
  private static final double SLACK = 0.002;

  private static final double RING_STEP = 0.05;
  private static final int RINGS = 60;
  private static final int RING_POINTS = 24;

  boolean isFree(Vec2 point) {
    for (Shape obstacle : obstacles) {
      if (obstacle.distanceTo(point) < clearance) {
        return false;
      }
    }
    return bounds.contains(point);
  }

  /** Returns the point itself if it is free or nothing near is, else a free point close to it. */
  Vec2 nearestFree(Vec2 point) {
    Vec2 moved = point;
    for (Shape obstacle : obstacles) {
      moved =
          obstacle.distanceTo(moved) < clearance
              ? obstacle.pushOut(moved, clearance + SLACK)
              : moved;
    }
    moved = bounds.clamp(moved);
    return isFree(moved) ? moved : searchRings(bounds.clamp(point));
  }

  /** For a point caught between obstacles, where leaving one leads into another. */
  private Vec2 searchRings(Vec2 centre) {
    for (int ring = 1; ring <= RINGS; ring++) {
      for (int i = 0; i < RING_POINTS; i++) {
        Vec2 candidate =
            centre.plus(Vec2.polar(ring * RING_STEP, Rotation.of(2 * Math.PI * i / RING_POINTS)));
        if (isFree(candidate)) {
          return candidate;
        }
      }
    }
    return centre;
  }
}
