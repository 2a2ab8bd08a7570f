package org.pitchwork.tree.standard;

import java.util.List;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** Children in turn, from the first on every tick. */
final class ReactiveChain implements Node {
  static final List<NodeType> TYPES =
      List.of(
          NodeType.control(
              "ReactiveSequence",
              "A Sequence that starts from its first child on every tick, so that a condition can"
                  + " stop a running action.",
              context -> new ReactiveChain(context, Status.SUCCESS)),
          NodeType.control(
              "ReactiveFallback",
              "A Fallback that starts from its first child on every tick, so that an earlier child"
                  + " can take over.",
              context -> new ReactiveChain(context, Status.FAILURE)));

  private final Child[] children;
  private final Status carryOn;

  private ReactiveChain(NodeContext context, Status carryOn) {
    this.children = context.children().toArray(Child[]::new);
    this.carryOn = carryOn;
  }

  @Override
  public Status tick() {
    Status outcome = Status.SKIPPED;
    for (int i = 0; i < children.length; i++) {
      Status result = children[i].tick();
      if (result == Status.RUNNING) {
        resetAllBut(i);
      }
      if (result == carryOn) {
        outcome = carryOn;
      } else if (result != Status.SKIPPED) {
        return result;
      }
    }
    return outcome;
  }

  private void resetAllBut(int running) {
    for (int i = 0; i < children.length; i++) {
      if (i != running) {
        children[i].reset();
      }
    }
  }
}
