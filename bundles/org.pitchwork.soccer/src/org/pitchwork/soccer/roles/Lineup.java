package org.pitchwork.soccer.roles;

import java.util.List;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** Runs roles side by side, and has the robots assigned to them. */
public final class Lineup implements Node {
  public static final NodeType TYPE =
      NodeType.control(
          "Lineup",
          "Ticks its children, the most needed first, until each robot has a role. A child that"
              + " ends starts again. Always RUNNING.",
          Lineup::new);

  private final List<Child> children;
  private final Roles roles;

  private Lineup(NodeContext context) {
    children = context.children();
    roles = Roles.of(context);
  }

  @Override
  public Status tick() {
    if (roles.isOpen()) {
      tickChildren();
      return Status.RUNNING;
    }
    try {
      roles.open();
      tickChildren();
      // A robot with a new role plays it in this same cycle.
      if (roles.assign()) {
        roles.open();
        tickChildren();
      }
    } finally {
      roles.close();
    }
    return Status.RUNNING;
  }

  private void tickChildren() {
    for (Child child : children) {
      if (roles.isFull() || child.tick() != Status.RUNNING) {
        child.reset();
      }
    }
  }
}
