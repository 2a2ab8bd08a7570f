package org.pitchwork.tree.nav2;

import org.pitchwork.tree.Child;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** Tries a task again after each successful recovery. */
final class RecoveryNode implements Node {
  private static final Port<Integer> RETRIES =
      Port.input("number_of_retries", PortType.INT, "How many recoveries are allowed.")
          .withDefault("1");

  /** Nav2 has no such bound, so a huge count over children that finish at once stalls its tick. */
  private static final int MOST_RETRIES_A_TICK = 100;

  static final NodeType TYPE =
      NodeType.control(
              "RecoveryNode",
              "Runs its first child; after a failure runs the second, and if that succeeds tries"
                  + " the first again.",
              RecoveryNode::new,
              RETRIES)
          .withChildren(2, 2);

  private final NodeContext context;
  private final Child task;
  private final Child recovery;
  private final Input<Integer> allowed;
  private int retries;

  private RecoveryNode(NodeContext context) {
    this.context = context;
    task = context.children().get(0);
    recovery = context.children().get(1);
    allowed = context.input(RETRIES);
  }

  @Override
  public void start() {
    retries = 0;
  }

  @Override
  public Status tick() {
    for (int round = 0; round < MOST_RETRIES_A_TICK; round++) {
      if (recovery.status() != Status.RUNNING) {
        Status result = task.tick();
        if (result != Status.FAILURE) {
          return result;
        }
        if (retries >= allowed.get()) {
          return context.fail("no retries are left");
        }
        task.reset();
      }
      Status recovered = recovery.tick();
      if (recovered != Status.SUCCESS) {
        return recovered == Status.RUNNING
            ? Status.RUNNING
            : context.fail("the recovery did not succeed");
      }
      recovery.reset();
      retries++;
    }
    return Status.RUNNING;
  }
}
