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

/** A sequence with a last child that cleans up after a failure. */
final class TryCatch implements Node {
  private static final Port<Boolean> CATCH_ON_HALT =
      Port.input(
              "catch_on_halt", PortType.BOOL, "Whether a halt also gives the last child one tick.")
          .withDefault("false");

  static final NodeType TYPE =
      NodeType.control(
              "TryCatch",
              "Runs all but its last child as a Sequence; if that fails, runs the last child and"
                  + " fails.",
              TryCatch::new,
              CATCH_ON_HALT)
          .withChildren(2, Integer.MAX_VALUE);

  private final Child[] tried;
  private final Chain attempt;
  private final Child handler;
  private final Input<Boolean> catchOnHalt;
  private boolean catching;

  private TryCatch(NodeContext context) {
    List<Child> children = context.children();
    tried = children.subList(0, children.size() - 1).toArray(Child[]::new);
    attempt = new Chain(List.of(tried), Status.SUCCESS);
    handler = children.get(tried.length);
    catchOnHalt = context.input(CATCH_ON_HALT);
  }

  @Override
  public void start() {
    catching = false;
    attempt.start();
  }

  @Override
  public Status tick() {
    if (!catching) {
      Status result = attempt.tick();
      if (result != Status.FAILURE) {
        return result;
      }
      catching = true;
      for (Child child : tried) {
        child.reset();
      }
    }
    return handler.tick() == Status.RUNNING ? Status.RUNNING : Status.FAILURE;
  }

  @Override
  public void halt() {
    if (!catching && catchOnHalt.find().orElse(false)) {
      handler.tick();
    }
  }
}
