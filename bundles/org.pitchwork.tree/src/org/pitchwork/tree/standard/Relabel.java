package org.pitchwork.tree.standard;

import static org.pitchwork.tree.Status.FAILURE;
import static org.pitchwork.tree.Status.RUNNING;
import static org.pitchwork.tree.Status.SKIPPED;
import static org.pitchwork.tree.Status.SUCCESS;

import java.util.List;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/**
 * A decorator that only exchanges one result for another. RUNNING starts the child again next tick.
 */
public record Relabel(Child child, Status forSuccess, Status forFailure, Status forSkipped)
    implements Node {
  static final List<NodeType> TYPES =
      List.of(
          type("Inverter", FAILURE, SUCCESS, SKIPPED, "Exchanges its child's success and failure."),
          type("ForceSuccess", SUCCESS, SUCCESS, SKIPPED, "Succeeds when its child finishes."),
          type("ForceFailure", FAILURE, FAILURE, SKIPPED, "Fails when its child finishes."),
          type(
              "KeepRunningUntilFailure",
              RUNNING,
              FAILURE,
              RUNNING,
              "Runs its child again and again; fails when it fails."));

  /** Describes a decorator that gives these results for its child's. */
  public static NodeType type(
      String id, Status forSuccess, Status forFailure, Status forSkipped, String description) {
    return NodeType.decorator(
        id,
        description,
        context -> new Relabel(context.child(), forSuccess, forFailure, forSkipped));
  }

  @Override
  public Status tick() {
    return switch (child.tick()) {
      case SUCCESS -> forSuccess;
      case FAILURE -> forFailure;
      case SKIPPED -> forSkipped;
      case RUNNING, IDLE -> RUNNING;
    };
  }
}
