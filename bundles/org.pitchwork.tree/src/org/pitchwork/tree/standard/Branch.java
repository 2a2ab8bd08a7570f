package org.pitchwork.tree.standard;

import java.util.List;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** A condition that chooses between the second and the third child. */
final class Branch implements Node {
  static final List<NodeType> TYPES =
      List.of(
          NodeType.control(
                  "IfThenElse",
                  "Tests its first child once, then runs the second on success or the third on"
                      + " failure.",
                  context -> new Branch(context, false))
              .withChildren(2, 3),
          NodeType.control(
                  "WhileDoElse",
                  "Tests its first child on every tick, and runs the second on success or the third"
                      + " on failure.",
                  context -> new Branch(context, true))
              .withChildren(2, 3));

  private final Child[] children;
  private final boolean retests;

  private Branch(NodeContext context, boolean retests) {
    this.children = context.children().toArray(Child[]::new);
    this.retests = retests;
  }

  @Override
  public Status tick() {
    Child condition = children[0];
    if (retests && condition.status().isFinished()) {
      condition.reset();
    }
    Status answer = condition.status().isFinished() ? condition.status() : condition.tick();
    if (!answer.isFinished()) {
      return answer;
    }
    if (children.length == 2) {
      return answer == Status.SUCCESS ? children[1].tick() : Status.FAILURE;
    }
    int chosen = answer == Status.SUCCESS ? 1 : 2;
    children[3 - chosen].reset();
    return children[chosen].tick();
  }
}
