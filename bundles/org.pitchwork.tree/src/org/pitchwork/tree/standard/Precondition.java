package org.pitchwork.tree.standard;

import org.pitchwork.tree.Child;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.Scope;
import org.pitchwork.tree.script.Script;

/** Starts its child only if a script is true. */
final class Precondition implements Node {
  private static final Port<Script> IF =
      Port.input("if", Scope.SCRIPT, "Tested before the child starts, and not while it runs.");
  private static final Port<Status> ELSE =
      Port.input("else", PortType.enumeration(Status.class), "The result when the script is false.")
          .withDefault("FAILURE");

  static final NodeType TYPE =
      NodeType.decorator(
          "Precondition",
          "Starts its child only if a script is true.",
          Precondition::new,
          IF,
          ELSE);

  private final Child child;
  private final ScriptPort condition;
  private final StatusPort otherwise;

  private Precondition(NodeContext context) {
    child = context.child();
    condition = new ScriptPort(context, IF);
    otherwise = new StatusPort(context, ELSE);
  }

  @Override
  public Status tick() {
    return child.status() == Status.RUNNING || condition.get().test()
        ? child.tick()
        : otherwise.get();
  }
}
