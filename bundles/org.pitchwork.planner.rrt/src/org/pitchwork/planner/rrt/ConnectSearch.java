package org.pitchwork.planner.rrt;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.motion.support.space.FreeSpace;

/** RRT-Connect: in turns, one tree takes a random step and the other runs to meet it. */
final class ConnectSearch extends TreeSearch {
  ConnectSearch(String id, StageContext context) {
    super(id, context);
  }

  @Override
  Growth begin(FreeSpace space) {
    return new TwoTrees(space);
  }

  private final class TwoTrees implements Growth {
    private final FreeSpace space;
    private final Tree fromStart;
    private final Tree fromGoal;

    TwoTrees(FreeSpace space) {
      this.space = space;
      fromStart = new Tree(space.request().start());
      fromGoal = new Tree(space.request().goal());
    }

    @Override
    public Optional<Path> grow(int samples) {
      for (int i = 0; i < samples; i++) {
        boolean forwards = i % 2 == 0;
        Tree stepping = forwards ? fromStart : fromGoal;
        Vec2 target = anywhere(space);
        int leaf = extend(space, stepping, stepping.nearest(target), target);
        int met =
            leaf == Tree.NONE
                ? Tree.NONE
                : run(forwards ? fromGoal : fromStart, stepping.point(leaf));
        if (met != Tree.NONE) {
          return Optional.of(forwards ? joined(leaf, met) : joined(met, leaf));
        }
      }
      return Optional.empty();
    }

    /** Returns a node that is one free step from the target, or none if the way is blocked. */
    private int run(Tree tree, Vec2 target) {
      int node = tree.nearest(target);
      while (node != Tree.NONE && tree.point(node).distanceTo(target) > step) {
        node = extend(space, tree, node, target);
      }
      return node != Tree.NONE && space.isFree(tree.point(node), target) ? node : Tree.NONE;
    }

    private Path joined(int startLeaf, int goalLeaf) {
      List<Vec2> points = fromStart.branch(startLeaf);
      List<Vec2> rest = fromGoal.branch(goalLeaf);
      Collections.reverse(rest);
      points.addAll(rest);
      return new Path(points);
    }

    @Override
    public void draw() {
      fromStart.draw(treeLayer, Color.GREY);
      fromGoal.draw(treeLayer, Color.MAGENTA);
    }
  }
}
