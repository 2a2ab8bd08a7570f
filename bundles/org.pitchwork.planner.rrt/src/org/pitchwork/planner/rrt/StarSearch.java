package org.pitchwork.planner.rrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.motion.support.space.FreeSpace;

/**
 * Informed RRT*: each new node takes its cheapest neighbour as parent and offers itself to the
 * others. Once there is a path, samples come only from the ellipse that could shorten it.
 */
final class StarSearch extends TreeSearch {
  static final Setting<Integer> REFINE_SAMPLES =
      Setting.integer("refine-samples", 300, "Samples spent on shortening the first path found.")
          .range(0, 100_000);

  /** The radius of a neighbourhood is chosen to hold about this many times log(n) nodes. */
  private static final double NEIGHBOURS = 3;

  private final int refineSamples;

  StarSearch(String id, StageContext context) {
    super(id, context);
    refineSamples = context.settings().get(REFINE_SAMPLES);
  }

  @Override
  Growth begin(FreeSpace space) {
    return new RewiredTree(space);
  }

  private final class RewiredTree implements Growth {
    private final FreeSpace space;
    private final Vec2 start;
    private final Vec2 goal;
    private final Tree tree;
    private final double area;
    private final List<Integer> near = new ArrayList<>();

    /** The node from which the best path goes straight to the goal. */
    private int best = Tree.NONE;

    RewiredTree(FreeSpace space) {
      this.space = space;
      start = space.request().start();
      goal = space.request().goal();
      tree = new Tree(start);
      Rectangle bounds = space.request().bounds();
      area = (bounds.maxX() - bounds.minX()) * (bounds.maxY() - bounds.minY());
    }

    @Override
    public Optional<Path> grow(int samples) {
      for (int i = 0; i < samples && best == Tree.NONE; i++) {
        add(anywhere(space));
      }
      if (best == Tree.NONE) {
        return Optional.empty();
      }
      for (int i = 0; i < refineSamples; i++) {
        add(inEllipse(costVia(best, goal)));
      }
      List<Vec2> points = tree.branch(best);
      points.add(goal);
      return Optional.of(new Path(points));
    }

    private Vec2 inEllipse(double length) {
      Vec2 way = goal.minus(start);
      double width = Math.sqrt(Math.max(0, length * length - way.dot(way)));
      Vec2 inDisc =
          Vec2.polar(
              Math.sqrt(random.nextDouble()), Rotation.of(random.nextDouble(-Math.PI, Math.PI)));
      return start
          .interpolate(goal, 0.5)
          .plus(way.withLength(inDisc.x() * length / 2))
          .plus(way.left().withLength(inDisc.y() * width / 2));
    }

    private void add(Vec2 target) {
      int leaf = extend(space, tree, tree.nearest(target), target);
      if (leaf == Tree.NONE) {
        return;
      }
      Vec2 point = tree.point(leaf);
      double reach = Math.sqrt(NEIGHBOURS * Math.log(tree.size()) * area / (Math.PI * tree.size()));
      near.clear();
      tree.forEachWithin(point, Math.min(step, reach), near::add);
      near.forEach(other -> adoptIfShorter(leaf, other));
      near.forEach(other -> adoptIfShorter(other, leaf));
      if ((best == Tree.NONE || costVia(leaf, goal) < costVia(best, goal))
          && space.isFree(point, goal)) {
        best = leaf;
      }
    }

    private void adoptIfShorter(int child, int parent) {
      Vec2 point = tree.point(child);
      if (costVia(parent, point) < costVia(child, point) - FreeSpace.TOLERANCE
          && space.isFree(tree.point(parent), point)) {
        tree.setParent(child, parent);
      }
    }

    /** Summed afresh, so that rewiring need not visit a node's descendants. */
    private double costVia(int node, Vec2 end) {
      double cost = tree.point(node).distanceTo(end);
      for (int at = node; at != 0; at = tree.parent(at)) {
        cost += tree.point(at).distanceTo(tree.point(tree.parent(at)));
      }
      return cost;
    }

    @Override
    public void draw() {
      tree.draw(treeLayer, Color.GREY);
    }
  }
}
