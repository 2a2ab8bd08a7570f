package org.pitchwork.tree.standard;

import java.util.function.IntSupplier;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** Ticks all unfinished children, and never cuts one short. */
final class ParallelAll implements Node {
  private static final Port<Integer> MAX_FAILURES =
      Port.input(
              "max_failures", PortType.INT, "This many failures or more make it fail; -1 is all.")
          .withDefault("1");

  static final NodeType TYPE =
      NodeType.control(
          "ParallelAll",
          "Ticks all its children until each has finished.",
          ParallelAll::new,
          MAX_FAILURES);

  private final Child[] children;
  private final IntSupplier maxFailures;

  private ParallelAll(NodeContext context) {
    children = context.children().toArray(Child[]::new);
    maxFailures = Parallel.threshold(context, MAX_FAILURES);
  }

  @Override
  public Status tick() {
    int fatal = Parallel.resolve(maxFailures.getAsInt(), children.length);
    int failures = 0;
    int skipped = 0;
    boolean running = false;
    for (Child child : children) {
      Status result = child.status().isFinished() ? child.status() : child.tick();
      failures += result == Status.FAILURE ? 1 : 0;
      skipped += result == Status.SKIPPED ? 1 : 0;
      running |= result == Status.RUNNING;
    }
    if (running) {
      return Status.RUNNING;
    }
    if (skipped == children.length) {
      return Status.SKIPPED;
    }
    return failures >= fatal ? Status.FAILURE : Status.SUCCESS;
  }
}
