package org.pitchwork.navigation;

import org.pitchwork.geometry.Pose;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

final class PoseIsFeasible implements Node {
  static final NodeType TYPE =
      NodeType.condition(
          "PoseIsFeasible",
          "Whether the sensors are heard, the goal is free and the planner still has a path.",
          PoseIsFeasible::new,
          Ports.GOAL);

  private final NodeContext context;
  private final Errands errands;
  private final Input<Pose> goal;

  private PoseIsFeasible(NodeContext context) {
    this.context = context;
    errands = Errands.of(context);
    goal = context.input(Ports.GOAL);
  }

  @Override
  public Status tick() {
    return errands
        .objection(goal.get())
        .or(errands::plannersObjection)
        .map(reason -> errands.fail(context, reason))
        .orElse(Status.SUCCESS);
  }
}
