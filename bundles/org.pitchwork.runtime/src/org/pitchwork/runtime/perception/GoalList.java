package org.pitchwork.runtime.perception;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.api.vision.GoalOrder;
import org.pitchwork.api.world.Goal;
import org.pitchwork.geometry.Pose;

/** The operator's goals. They are kept here, so that no order is missed while the tree is idle. */
final class GoalList {
  /** Only the newest are kept. */
  private static final int MOST = 100;

  private final List<Goal> goals = new ArrayList<>();
  private int count;

  void obey(GoalOrder order, double now) {
    if (!order.append()) {
      goals.clear();
    }
    for (Pose pose : order.goals()) {
      goals.add(new Goal(++count, now, pose));
    }
    goals.subList(0, Math.max(0, goals.size() - MOST)).clear();
  }

  List<Goal> in(TeamAxes axes) {
    return goals.stream()
        .map(goal -> new Goal(goal.number(), goal.givenAt(), axes.of(goal.pose())))
        .toList();
  }
}
