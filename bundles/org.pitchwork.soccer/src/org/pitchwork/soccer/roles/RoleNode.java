package org.pitchwork.soccer.roles;

import java.util.Optional;
import java.util.OptionalInt;
import org.pitchwork.core.input.InputException;
import org.pitchwork.soccer.analysis.Situation;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.Output;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** A decorator that asks for a robot and runs its child for it, afresh when the robot changes. */
abstract class RoleNode implements Node {
  static final Port<String> TITLE =
      Port.input(
          "title", PortType.STRING, "The role's name. A robot tends to keep it from play to play.");
  static final Port<Integer> ROBOT =
      Port.output("robot", PortType.INT, "The robot that has the role.").withDefault("{robot}");

  final Situation situation;
  private final Roles roles;
  private final Child child;
  private final Output<Integer> robot;
  private OptionalInt holder = OptionalInt.empty();

  RoleNode(NodeContext context) {
    situation = Situation.of(context);
    roles = Roles.of(context);
    child = context.child();
    robot = context.output(ROBOT);
  }

  /** Returns what the role asks for, or nothing if it has no place now. */
  abstract Optional<Claim> claim();

  @Override
  public final Status tick() {
    if (!roles.isOpen()) {
      throw new InputException("a role gets its robot from a Lineup; put one above it");
    }
    Optional<Claim> claim = claim();
    if (claim.isEmpty()) {
      return Status.FAILURE;
    }
    OptionalInt now = roles.claim(claim.get());
    now.ifPresent(id -> situation.team().nameRole(id, claim.get().title()));
    boolean away = now.isEmpty() || roles.isBorrowed(now.getAsInt());
    if (away || !now.equals(holder)) {
      child.reset();
    }
    holder = now;
    if (away) {
      return Status.RUNNING;
    }
    robot.set(now.getAsInt());
    return child.tick();
  }
}
