package org.pitchwork.example.roomy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.planning.PlanRequest;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.geometry.Vec2;

/** One A* search, on a grid that has a point at the goal, so that it stays put as a robot nears. */
final class GridSearch {
  private static final int MOST_VISITS = 20_000;

  /** A grid point, counted from the goal. */
  private record Cell(int x, int y) {}

  private record Visit(
      Cell cell, Vec2 point, double spare, double cost, double estimate, @Nullable Visit from) {}

  private final PlanRequest request;
  private final Terrain terrain;
  private final double spacing;
  private final PriorityQueue<Visit> open =
      new PriorityQueue<>(Comparator.comparingDouble(Visit::estimate));
  private final Set<Cell> done = new HashSet<>();

  GridSearch(PlanRequest request, Terrain terrain, double spacing) {
    this.request = request;
    this.terrain = terrain;
    this.spacing = spacing;
  }

  PlanResult run() {
    Vec2 start = request.start();
    if (terrain.spare(start) < 0) {
      return new PlanResult.NoPath(PlanResult.Reason.START_BLOCKED);
    }
    if (terrain.spare(request.goal()) < 0) {
      return new PlanResult.NoPath(PlanResult.Reason.GOAL_BLOCKED);
    }
    if (terrain.cost(start, request.goal()) <= start.distanceTo(request.goal()) + 1e-9) {
      return new PlanResult.Found(Path.of(start, request.goal()));
    }
    Vec2 offset = start.minus(request.goal()).times(1 / spacing);
    var nearest = new Cell((int) Math.round(offset.x()), (int) Math.round(offset.y()));
    expand(new Visit(nearest, start, terrain.spare(start), 0, 0, null));
    while (!open.isEmpty() && done.size() < MOST_VISITS) {
      Visit visit = open.remove();
      if (visit.cell().equals(new Cell(0, 0))) {
        return new PlanResult.Found(straightened(visit));
      }
      if (done.add(visit.cell())) {
        expand(visit);
      }
    }
    // Not UNREACHABLE: a gap may be narrower than the grid.
    return new PlanResult.NoPath(PlanResult.Reason.WORK_LIMIT);
  }

  private void expand(Visit from) {
    for (int neighbour = 0; neighbour < 9; neighbour++) {
      var cell = new Cell(from.cell().x() + neighbour % 3 - 1, from.cell().y() + neighbour / 3 - 1);
      if (done.contains(cell)) {
        continue;
      }
      Vec2 point = request.goal().plus(new Vec2(cell.x(), cell.y()).times(spacing));
      double spare = terrain.spare(point);
      double length = from.point().distanceTo(point);
      // A leg that is shorter than the room at its ends needs no closer look.
      if (spare >= 0 && (spare + from.spare() > length || terrain.isFree(from.point(), point))) {
        double cost = from.cost() + length * (terrain.rate(spare) + terrain.rate(from.spare())) / 2;
        open.add(
            new Visit(cell, point, spare, cost, cost + point.distanceTo(request.goal()), from));
      }
    }
  }

  /** Drops each corner whose short cut costs no more. */
  private Path straightened(Visit last) {
    var points = new ArrayList<Vec2>();
    for (Visit visit = last; visit != null; visit = visit.from()) {
      points.add(0, visit.point());
    }
    int corner = 1;
    while (corner < points.size() - 1) {
      Vec2 before = points.get(corner - 1);
      Vec2 after = points.get(corner + 1);
      double round =
          terrain.cost(before, points.get(corner)) + terrain.cost(points.get(corner), after);
      if (terrain.cost(before, after) <= round + 1e-3) {
        points.remove(corner);
      } else {
        corner++;
      }
    }
    return new Path(points);
  }
}
