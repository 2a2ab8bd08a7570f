package org.pitchwork.motion.support.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.planning.Path;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/** Fits last cycle's path to ends and obstacles that have moved a little. */
final class PathRepair {
  /** Metres of room given to a point that has to move, so that the legs to it are free too. */
  private static final double ROOM = 0.01;

  private static final int MOST_SPLITS = 4;

  private PathRepair() {}

  /**
   * Returns a free path that passes the obstacles as the old one did, if small changes give one.
   */
  static Optional<Path> refit(FreeSpace space, Path old) {
    var points = new ArrayList<Vec2>();
    points.add(space.request().start());
    for (Vec2 corner : old.points().subList(1, old.points().size() - 1)) {
      Vec2 moved = pushedOut(space, corner);
      if (space.isFree(moved) && !extend(space, points, moved, MOST_SPLITS)) {
        return Optional.empty();
      }
    }
    return extend(space, points, space.request().goal(), MOST_SPLITS)
        ? Optional.of(Smoothing.pullTight(space, new Path(points)))
        : Optional.empty();
  }

  private static boolean extend(FreeSpace space, List<Vec2> points, Vec2 to, int splits) {
    Vec2 from = points.get(points.size() - 1);
    int disc = space.blocker(from, to);
    if (disc == FreeSpace.NOTHING) {
      points.add(to);
      return true;
    }
    Vec2 between = pushedOut(space, new Segment(from, to).nearestTo(space.centre(disc)));
    return splits > 0
        && space.isFree(between)
        && extend(space, points, between, splits - 1)
        && extend(space, points, to, splits - 1);
  }

  private static Vec2 pushedOut(FreeSpace space, Vec2 point) {
    int disc = space.blocker(point, point);
    if (disc == FreeSpace.NOTHING) {
      return point;
    }
    Shape obstacle = space.request().obstacles().get(space.obstacleOf(disc));
    return obstacle.pushOut(point, space.request().clearance() + ROOM);
  }
}
