package org.pitchwork.motion.support.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pitchwork.api.planning.Path;
import org.pitchwork.geometry.Vec2;

/** Shortens a free path and keeps it free. */
public final class Smoothing {
  private static final int HALVINGS = 6;
  private static final int ROUNDS = 2;

  /** A corner is cut only if that saves this many metres. */
  private static final double WORTH_CUTTING = 0.01;

  private Smoothing() {}

  /** Goes from each waypoint to the farthest one that it can reach, as in Akkaya's thesis. */
  public static Path skipWaypoints(FreeSpace space, Path path) {
    return new Path(skip(space, path.points()));
  }

  /** Skips waypoints, then pulls the path like a string until it lies against the obstacles. */
  public static Path pullTight(FreeSpace space, Path path) {
    List<Vec2> points = skip(space, path.points());
    for (int round = 0; round < ROUNDS && points.size() > 2; round++) {
      if (round > 0) {
        points = cutCorners(space, points);
      }
      for (int direction = 0; direction < 2; direction++) {
        slide(space, points);
        Collections.reverse(points);
        points = skip(space, points);
      }
    }
    return new Path(points);
  }

  private static List<Vec2> skip(FreeSpace space, List<Vec2> points) {
    var kept = new ArrayList<Vec2>();
    kept.add(points.get(0));
    int from = 0;
    while (from < points.size() - 1) {
      int to = points.size() - 1;
      while (to > from + 1 && !space.isFree(points.get(from), points.get(to))) {
        to--;
      }
      kept.add(points.get(to));
      from = to;
    }
    return kept;
  }

  /** Moves each corner along its next leg for as long as the corner before can see it. */
  private static void slide(FreeSpace space, List<Vec2> points) {
    for (int i = 1; i < points.size() - 1; i++) {
      Vec2 corner = points.get(i);
      double share = 0;
      for (int halving = 1; halving <= HALVINGS; halving++) {
        double tried = share + 1.0 / (1 << halving);
        Vec2 moved = corner.interpolate(points.get(i + 1), tried);
        if (space.isFree(points.get(i - 1), moved)) {
          share = tried;
          points.set(i, moved);
        }
      }
    }
  }

  private static List<Vec2> cutCorners(FreeSpace space, List<Vec2> points) {
    var cut = new ArrayList<Vec2>();
    cut.add(points.get(0));
    for (int i = 1; i < points.size() - 1; i++) {
      cut.addAll(cutCorner(space, cut.get(cut.size() - 1), points.get(i), points.get(i + 1)));
    }
    cut.add(points.get(points.size() - 1));
    return cut;
  }

  private static List<Vec2> cutCorner(FreeSpace space, Vec2 before, Vec2 corner, Vec2 after) {
    double depth = Math.min(corner.distanceTo(before), corner.distanceTo(after));
    while (true) {
      depth *= 0.6;
      Vec2 in = corner.towards(before, depth);
      Vec2 out = corner.towards(after, depth);
      if (2 * depth - in.distanceTo(out) < WORTH_CUTTING) {
        return List.of(corner);
      }
      if (space.isFree(in, out)) {
        return List.of(in, out);
      }
    }
  }
}
