package org.pitchwork.soccer.roles;

import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** Lets a tactic steer a second robot for a while, without a change of roles. */
public final class Borrow implements Node {
  public static final NodeType TYPE =
      NodeType.decorator(
          "Borrow",
          "Takes a robot from its role, later in the Lineup, while the child runs. The robot keeps"
              + " the role.",
          Borrow::new,
          Ports.ROBOT);

  private final Roles roles;
  private final Input<Integer> robot;
  private final Child child;

  private Borrow(NodeContext context) {
    roles = Roles.of(context);
    robot = context.input(Ports.ROBOT);
    child = context.child();
  }

  @Override
  public Status tick() {
    roles.borrow(Ports.robotId(robot));
    return child.tick();
  }
}
