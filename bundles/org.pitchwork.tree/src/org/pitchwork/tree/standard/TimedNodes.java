package org.pitchwork.tree.standard;

import java.util.List;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.Scope;

/**
 * Timeout, Delay and Sleep. They follow the tree's clock, and act at the first tick past their
 * time.
 */
final class TimedNodes {
  private static final Port<Integer> LIMIT =
      Port.input("msec", PortType.INT, "The limit in milliseconds; 0 is none.");
  private static final Port<Integer> DELAY =
      Port.input("delay_msec", PortType.INT, "The wait in milliseconds.");
  private static final Port<Integer> SLEEP =
      Port.input("msec", PortType.INT, "The wait in milliseconds.");

  static final List<NodeType> TYPES =
      List.of(
          NodeType.decorator(
              "Timeout",
              "Halts its child and fails if the child runs for too long.",
              Timeout::new,
              LIMIT),
          NodeType.decorator("Delay", "Waits, then runs its child.", Delay::new, DELAY),
          NodeType.action("Sleep", "Waits, then succeeds.", Sleep::new, SLEEP));

  private TimedNodes() {}

  private abstract static class Timed implements Node {
    final NodeContext context;
    int millis;
    private final Input<Integer> duration;
    private final Stopwatch stopwatch;
    private boolean armed;

    Timed(NodeContext context, Port<Integer> port) {
      this.context = context;
      duration = context.input(port);
      stopwatch = new Stopwatch(context.clock());
      if (context.service(Scope.class).entryOf(port).isEmpty()) {
        duration.find().ifPresent(Timed::requireNotNegative);
      }
    }

    private static void requireNotNegative(int millis) {
      if (millis < 0) {
        throw new InputException("a time cannot be negative, but it is " + millis + " ms");
      }
    }

    @Override
    public final void start() {
      // While the child is skipped the time runs on, until the parent resets this node.
      if (!armed || context.status() != Status.SKIPPED) {
        millis = duration.get();
        requireNotNegative(millis);
        stopwatch.restart();
        armed = true;
      }
    }

    @Override
    public final Status tick() {
      Status result = step(stopwatch.hasReached(millis / 1000.0));
      armed = !result.isFinished();
      return result;
    }

    @Override
    public final void halt() {
      armed = false;
    }

    abstract Status step(boolean due);
  }

  private static final class Timeout extends Timed {
    private final Child child;

    Timeout(NodeContext context) {
      super(context, LIMIT);
      child = context.child();
    }

    @Override
    Status step(boolean due) {
      return due && millis > 0 && child.status() == Status.RUNNING
          ? context.fail("the time ran out")
          : child.tick();
    }
  }

  private static final class Delay extends Timed {
    private final Child child;

    Delay(NodeContext context) {
      super(context, DELAY);
      child = context.child();
    }

    @Override
    Status step(boolean due) {
      return due ? child.tick() : Status.RUNNING;
    }
  }

  private static final class Sleep extends Timed {
    Sleep(NodeContext context) {
      super(context, SLEEP);
    }

    @Override
    Status step(boolean due) {
      return due ? Status.SUCCESS : Status.RUNNING;
    }
  }
}
