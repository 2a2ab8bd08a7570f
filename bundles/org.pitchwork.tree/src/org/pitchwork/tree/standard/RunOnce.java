package org.pitchwork.tree.standard;

import org.pitchwork.tree.Child;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** Lets its child finish once in the life of the tree. */
final class RunOnce implements Node {
  private static final Port<Boolean> THEN_SKIP =
      Port.input(
              "then_skip",
              PortType.BOOL,
              "Afterwards be skipped, or if false repeat the child's result.")
          .withDefault("true");

  static final NodeType TYPE =
      NodeType.decorator(
          "RunOnce",
          "Lets its child finish once in the life of the tree.",
          RunOnce::new,
          THEN_SKIP);

  private final Child child;
  private final Input<Boolean> thenSkip;
  private Status result = Status.IDLE;

  private RunOnce(NodeContext context) {
    child = context.child();
    thenSkip = context.input(THEN_SKIP);
  }

  @Override
  public Status tick() {
    if (result.isFinished()) {
      return thenSkip.find().orElse(true) ? Status.SKIPPED : result;
    }
    result = child.tick();
    return result;
  }
}
