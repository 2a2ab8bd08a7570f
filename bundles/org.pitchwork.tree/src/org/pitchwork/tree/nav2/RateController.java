package org.pitchwork.tree.nav2;

import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.standard.Stopwatch;

/** Holds its child to a rate, for as long as its parent ticks it again without resetting it. */
final class RateController implements Node {
  private static final Port<Double> HZ =
      Port.input("hz", PortType.DOUBLE, "Runs a second; 0 runs the child only once.")
          .withDefault("10");

  static final NodeType TYPE =
      NodeType.decorator(
          "RateController",
          "Runs its child when it starts and then at a set rate, and is RUNNING in between; made"
              + " for PipelineSequence.",
          RateController::new,
          HZ);

  private final NodeContext context;
  private final Child child;
  private final Input<Double> hz;
  private final Stopwatch sinceSuccess;

  private RateController(NodeContext context) {
    this.context = context;
    child = context.child();
    hz = context.input(HZ);
    sinceSuccess = new Stopwatch(context.clock());
  }

  @Override
  public Status tick() {
    if (hz.get() < 0) {
      throw new InputException("'hz' cannot be negative, but is " + hz.get());
    }
    if (context.status() == Status.IDLE || context.status() == Status.SKIPPED) {
      sinceSuccess.restart();
    } else if (child.status() != Status.RUNNING && !sinceSuccess.hasReached(1 / hz.get())) {
      return Status.RUNNING;
    }
    Status result = child.tick();
    if (result == Status.SUCCESS) {
      sinceSuccess.restart();
    }
    return result;
  }
}
