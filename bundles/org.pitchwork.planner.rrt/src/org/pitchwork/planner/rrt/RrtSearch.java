package org.pitchwork.planner.rrt;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.motion.support.space.FreeSpace;

/** RRT-Plan from Akkaya's thesis, with whole edges tested for collision. */
final class RrtSearch extends TreeSearch {
  private final double goalBias;

  RrtSearch(String id, StageContext context) {
    super(id, context);
    goalBias = context.settings().get(GOAL_BIAS);
  }

  @Override
  Growth begin(FreeSpace space) {
    return new OneTree(space);
  }

  private final class OneTree implements Growth {
    private final FreeSpace space;
    private final Vec2 goal;
    private final Tree tree;
    private double leastDistance;

    /** The node nearest to the goal, or none once its step there has been tried. */
    private int front;

    OneTree(FreeSpace space) {
      this.space = space;
      goal = space.request().goal();
      tree = new Tree(space.request().start());
      leastDistance = goal.distanceTo(space.request().start());
    }

    @Override
    public Optional<Path> grow(int samples) {
      for (int i = 0; i < samples; i++) {
        int leaf = random.nextDouble() < goalBias ? stepToGoal() : stepAnywhere();
        if (leaf == Tree.NONE) {
          continue;
        }
        double distance = tree.point(leaf).distanceTo(goal);
        if (distance <= step && space.isFree(tree.point(leaf), goal)) {
          List<Vec2> points = tree.branch(leaf);
          points.add(goal);
          return Optional.of(new Path(points));
        }
        if (distance < leastDistance) {
          leastDistance = distance;
          front = leaf;
        }
      }
      return Optional.empty();
    }

    private int stepToGoal() {
      int from = front;
      front = Tree.NONE;
      return from == Tree.NONE ? Tree.NONE : extend(space, tree, from, goal);
    }

    private int stepAnywhere() {
      Vec2 target = anywhere(space);
      return extend(space, tree, tree.nearest(target), target);
    }

    @Override
    public void draw() {
      tree.draw(treeLayer, Color.GREY);
    }
  }
}
