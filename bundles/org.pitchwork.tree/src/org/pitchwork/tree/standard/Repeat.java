package org.pitchwork.tree.standard;

import java.util.List;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** Runs its child again for as long as it gives one result, up to a count. */
public final class Repeat implements Node {
  static final List<NodeType> TYPES =
      List.of(
          type(
              "Repeat",
              Status.SUCCESS,
              Port.input(
                  "num_cycles", PortType.INT, "How many successes are wanted; -1 is endless."),
              "Runs its child a number of times; fails when it fails."),
          type(
              "RetryUntilSuccessful",
              Status.FAILURE,
              Port.input(
                  "num_attempts",
                  PortType.INT,
                  "How many tries, the first included; -1 is endless."),
              "Runs its child until it succeeds; fails when the tries are used up."));

  private final NodeContext context;
  private final Child child;
  private final Status again;
  private final Input<Integer> rounds;
  private int done;

  private Repeat(NodeContext context, Status again, Port<Integer> rounds) {
    this.context = context;
    this.child = context.child();
    this.again = again;
    this.rounds = context.input(rounds);
  }

  /** Describes a decorator that starts another round after the given result. */
  public static NodeType type(String id, Status again, Port<Integer> rounds, String description) {
    return NodeType.decorator(
        id, description, context -> new Repeat(context, again, rounds), rounds);
  }

  @Override
  public void start() {
    // A skipped round keeps the count, until the parent resets this node.
    if (context.status() != Status.SKIPPED) {
      done = 0;
    }
  }

  @Override
  public Status tick() {
    int limit = rounds.get();
    while (done < limit || limit == -1) {
      boolean resumed = child.status() == Status.RUNNING;
      Status result = child.tick();
      if (result != again) {
        done = result.isFinished() ? 0 : done;
        return result;
      }
      done++;
      child.reset();
      // In BehaviorTree.CPP a retry sees a limit that its child has just changed; a repeat does
      // not.
      limit = again == Status.FAILURE ? rounds.get() : limit;
      if (!resumed && (done < limit || limit == -1)) {
        return Status.RUNNING;
      }
    }
    done = 0;
    return again;
  }

  @Override
  public void halt() {
    done = 0;
  }
}
