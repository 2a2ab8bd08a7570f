package org.pitchwork.navigation;

import java.util.Optional;
import org.pitchwork.api.world.Goal;
import org.pitchwork.geometry.Pose;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Output;
import org.pitchwork.tree.Status;

final class GoalUpdate implements Node {
  static final NodeType TYPE =
      NodeType.decorator(
          "GoalUpdate",
          "Runs its child for the operator's goal, anew when that changes, and reports how it"
              + " ended. A cancelled goal halts the child, and is a success.",
          GoalUpdate::new,
          Ports.NEW_GOAL);

  private final Errands errands;
  private final Output<Pose> output;
  private final Child child;
  private Optional<Goal> current = Optional.empty();

  private GoalUpdate(NodeContext context) {
    errands = Errands.of(context);
    output = context.output(Ports.NEW_GOAL);
    child = context.child();
  }

  @Override
  public void start() {
    current = Optional.empty();
  }

  @Override
  public Status tick() {
    Optional<Goal> wanted = errands.open().stream().findFirst();
    if (wanted.isEmpty()) {
      current.ifPresent(goal -> errands.conclude(goal, "cancelled"));
      return Status.SUCCESS;
    }
    Goal goal = wanted.get();
    if (!wanted.equals(current)) {
      child.reset();
      errands.begin();
      output.set(goal.pose());
      current = wanted;
    }
    errands.drawGoals();
    errands.show("driving to goal " + goal.number());
    Status status = child.tick();
    if (status == Status.SUCCESS) {
      errands.reached(goal);
    } else if (status == Status.FAILURE) {
      errands.failed(goal);
    }
    return status;
  }
}
