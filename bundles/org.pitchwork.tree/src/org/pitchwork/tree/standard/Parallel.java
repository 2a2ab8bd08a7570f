package org.pitchwork.tree.standard;

import java.util.List;
import java.util.function.IntSupplier;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.Scope;

/** Ticks all unfinished children until enough have succeeded or failed. */
public final class Parallel implements Node {
  private static final Port<Integer> SUCCESSES =
      Port.input(
              "success_count",
              PortType.INT,
              "How many children must succeed; -1 is all, -2 all but one.")
          .withDefault("-1");
  private static final Port<Integer> FAILURES =
      Port.input("failure_count", PortType.INT, "How many failures make it fail; -1 is all.")
          .withDefault("1");

  static final NodeType TYPE =
      NodeType.control(
          "Parallel",
          "Ticks all its children until enough succeed or fail, then halts the rest.",
          context ->
              new Parallel(
                  context.children(), threshold(context, SUCCESSES), threshold(context, FAILURES)),
          SUCCESSES,
          FAILURES);

  private final Child[] children;
  private final IntSupplier successCount;
  private final IntSupplier failureCount;
  private int successes;
  private int failures;

  /** A negative count t stands for all but -t-1 of the children. */
  public Parallel(List<Child> children, IntSupplier successCount, IntSupplier failureCount) {
    this.children = children.toArray(Child[]::new);
    this.successCount = successCount;
    this.failureCount = failureCount;
  }

  /** Reads a count of children that cannot exceed their number. A literal is checked at once. */
  static IntSupplier threshold(NodeContext context, Port<Integer> port) {
    var input = context.input(port);
    int children = context.children().size();
    IntSupplier checked =
        () -> {
          int count = input.get();
          if (count > children) {
            throw new InputException(
                "'" + port + "' is " + count + ", but the number of children is " + children);
          }
          return count;
        };
    if (context.service(Scope.class).entryOf(port).isEmpty()) {
      int fixed = checked.getAsInt();
      return () -> fixed;
    }
    return checked;
  }

  static int resolve(int count, int children) {
    return count < 0 ? Math.max(children + count + 1, 0) : count;
  }

  @Override
  public void start() {
    successes = 0;
    failures = 0;
  }

  @Override
  public Status tick() {
    int wanted = successCount.getAsInt();
    int needed = resolve(wanted, children.length);
    int fatal = resolve(failureCount.getAsInt(), children.length);
    int skipped = 0;
    for (Child child : children) {
      if (!child.status().isFinished()) {
        Status result = child.tick();
        successes += result == Status.SUCCESS ? 1 : 0;
        failures += result == Status.FAILURE ? 1 : 0;
        skipped += result == Status.SKIPPED ? 1 : 0;
      }
      if (skipped == children.length) {
        return Status.SKIPPED;
      }
      if (successes + (wanted < 0 ? skipped : 0) >= needed) {
        return Status.SUCCESS;
      }
      if (failures == fatal || children.length - failures < needed) {
        return Status.FAILURE;
      }
    }
    // With nothing left running, skipped children have put success out of reach.
    return successes + failures + skipped == children.length ? Status.FAILURE : Status.RUNNING;
  }
}
