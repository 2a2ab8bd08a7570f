package org.pitchwork.planner.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.api.planning.PlanResult.Reason;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.motion.support.space.Enclosure;
import org.pitchwork.motion.support.space.FreeSpace;
import org.pitchwork.motion.support.space.Search;

/** A* on a grid with eight neighbours, laid so that the start is one of its points. */
final class GridSearch implements Search {
  static final Setting<Double> CELL =
      Setting.number("cell", 0.05, "The spacing of the grid. Narrower gaps may be missed.")
          .unit("m")
          .range(0.001, 100);

  /** The bound on work and memory. */
  private static final long MOST_POINTS = 4_000_000;

  private record Entry(int point, double bound) {}

  private final double cell;
  private final Layer layer;

  GridSearch(StageContext context) {
    cell = context.settings().get(CELL);
    layer = context.layer("astar/searched");
  }

  @Override
  public PlanResult find(FreeSpace space, boolean again) {
    if (Enclosure.separatesStartFromGoal(space)) {
      return new PlanResult.NoPath(Reason.UNREACHABLE);
    }
    Rectangle bounds = space.request().bounds();
    double columns = Math.floor((bounds.maxX() - bounds.minX()) / cell) + 1;
    double rows = Math.floor((bounds.maxY() - bounds.minY()) / cell) + 1;
    return columns * rows > MOST_POINTS
        ? new PlanResult.NoPath(Reason.WORK_LIMIT)
        : new Grid(space, (int) columns, (int) rows).search();
  }

  private final class Grid {
    private final FreeSpace space;
    private final Vec2 start;
    private final Vec2 goal;
    private final int columns;
    private final int rows;
    private final int origin;
    private final double[] cost;
    private final int[] parent;
    private final boolean[] closed;
    private final PriorityQueue<Entry> open =
        new PriorityQueue<>(Comparator.comparingDouble(Entry::bound));

    Grid(FreeSpace space, int columns, int rows) {
      this.space = space;
      this.columns = columns;
      this.rows = rows;
      start = space.request().start();
      goal = space.request().goal();
      Rectangle bounds = space.request().bounds();
      origin =
          Math.min(rows - 1, (int) ((start.y() - bounds.minY()) / cell)) * columns
              + Math.min(columns - 1, (int) ((start.x() - bounds.minX()) / cell));
      cost = new double[columns * rows];
      parent = new int[cost.length];
      closed = new boolean[cost.length];
      Arrays.fill(cost, Double.POSITIVE_INFINITY);
    }

    PlanResult search() {
      cost[origin] = 0;
      open.add(new Entry(origin, 0));
      while (!open.isEmpty()) {
        int point = open.remove().point();
        if (closed[point]) {
          continue;
        }
        closed[point] = true;
        Vec2 here = position(point);
        if (layer.wanted()) {
          layer.line(List.of(position(point == origin ? point : parent[point]), here), Color.GREY);
        }
        if (here.distanceTo(goal) < 2 * cell && space.isFree(here, goal)) {
          return new PlanResult.Found(pathThrough(point));
        }
        expand(point, here);
      }
      // A finer grid might still find a gap.
      return new PlanResult.NoPath(Reason.WORK_LIMIT);
    }

    private void expand(int point, Vec2 here) {
      int column = point % columns;
      int row = point / columns;
      for (int y = Math.max(0, row - 1); y <= Math.min(rows - 1, row + 1); y++) {
        for (int x = Math.max(0, column - 1); x <= Math.min(columns - 1, column + 1); x++) {
          int next = y * columns + x;
          double through = cost[point] + (x == column || y == row ? cell : cell * Math.sqrt(2));
          if (!closed[next] && through < cost[next] && space.isFree(here, position(next))) {
            cost[next] = through;
            parent[next] = point;
            open.add(new Entry(next, through + gridDistance(position(next).minus(goal))));
          }
        }
      }
    }

    private double gridDistance(Vec2 way) {
      double x = Math.abs(way.x());
      double y = Math.abs(way.y());
      return Math.max(x, y) + (Math.sqrt(2) - 1) * Math.min(x, y);
    }

    private Vec2 position(int point) {
      int rowsUp = point / columns - origin / columns;
      return start.plus(new Vec2(point % columns - origin % columns, rowsUp).times(cell));
    }

    private Path pathThrough(int last) {
      var points = new ArrayList<Vec2>(List.of(goal));
      int step = 0;
      for (int point = last; point != origin; point = parent[point]) {
        if (point - parent[point] != step) {
          points.add(position(point));
        }
        step = point - parent[point];
      }
      points.add(start);
      Collections.reverse(points);
      return new Path(points);
    }
  }
}
