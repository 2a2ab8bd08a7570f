package org.pitchwork.navigation;

import java.util.Optional;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.geometry.Pose;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** The planner runs below the tree, so its answer comes a cycle after the question. */
final class ComputePathToPose implements Node {
  static final NodeType TYPE =
      NodeType.action(
          "ComputePathToPose",
          "Asks the planner for a path, and fails if there is none. If there is one, the robot"
              + " sets out at once.",
          ComputePathToPose::new,
          Ports.GOAL);

  private final NodeContext context;
  private final Errands errands;
  private final Input<Pose> goal;
  private boolean asked;

  private ComputePathToPose(NodeContext context) {
    this.context = context;
    errands = Errands.of(context);
    goal = context.input(Ports.GOAL);
  }

  @Override
  public void start() {
    asked = false;
  }

  @Override
  public Status tick() {
    Optional<String> objection =
        errands.objection(goal.get()).or(() -> errands.plannersObjection().filter(it -> asked));
    if (objection.isPresent()) {
      return errands.fail(context, objection.get());
    }
    errands.intend(Intent.moveTo(goal.get()));
    Status status = asked ? Status.SUCCESS : Status.RUNNING;
    asked = true;
    return status;
  }
}
