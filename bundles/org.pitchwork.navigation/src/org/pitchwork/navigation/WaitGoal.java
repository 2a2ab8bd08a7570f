package org.pitchwork.navigation;

import java.util.List;
import org.pitchwork.api.world.Goal;
import org.pitchwork.geometry.Pose;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Output;
import org.pitchwork.tree.Status;

final class WaitGoal implements Node {
  static final NodeType TYPE =
      NodeType.action(
          "WaitGoal", "Stands until the operator has given a goal.", WaitGoal::new, Ports.NEW_GOAL);

  private final Errands errands;
  private final Output<Pose> goal;

  private WaitGoal(NodeContext context) {
    errands = Errands.of(context);
    goal = context.output(Ports.NEW_GOAL);
  }

  @Override
  public Status tick() {
    List<Goal> open = errands.open();
    if (open.isEmpty()) {
      errands.showOutcome();
      return Status.RUNNING;
    }
    goal.set(open.get(0).pose());
    return Status.SUCCESS;
  }
}
