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

  /**
   * The retries that a whole tree makes in one tick. Nav2 has no such bound, so children that
   * finish at once stall its tick; and one for each node would multiply where they are nested.
   */
  private static final class Allowance {
    private static final int A_TICK = 100;

    private long tick;
    private int used;

    boolean take(long now) {
      used = now == tick ? used + 1 : 1;
      tick = now;
      return used < A_TICK;
    }
  }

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
  private final Allowance allowance;
  private int retries;

  private RecoveryNode(NodeContext context) {
    this.context = context;
    task = context.children().get(0);
    recovery = context.children().get(1);
    allowed = context.input(RETRIES);
    allowance = context.shared(Allowance.class, Allowance::new);
  }

  @Override
  public void start() {
    retries = 0;
  }

  @Override
  public Status tick() {
    do {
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
    } while (allowance.take(context.tickCount()));
    return Status.RUNNING;
  }
}
