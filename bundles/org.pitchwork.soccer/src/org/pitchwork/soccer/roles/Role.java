package org.pitchwork.soccer.roles;

import java.util.Optional;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;

/** The role of a robot that is needed at a place. */
public final class Role extends RoleNode {
  private static final Port<Vec2> NEAR =
      Port.input(
              "near",
              Ports.POINT,
              "Where the robot is needed. Without it, any robot that is left will do.")
          .optional();
  public static final NodeType TYPE =
      NodeType.decorator(
          "Role",
          "Runs its child for a robot that can soon be at a place.",
          Role::new,
          TITLE,
          Ports.RANK,
          NEAR,
          ROBOT);

  private final Input<String> title;
  private final Input<Integer> rank;
  private final Input<Vec2> near;

  private Role(NodeContext context) {
    super(context);
    title = context.input(TITLE);
    rank = context.input(Ports.RANK);
    near = context.input(NEAR);
  }

  @Override
  Optional<Claim> claim() {
    Optional<Vec2> place = near.find();
    return Optional.of(
        new Claim(
            title.get(),
            rank.get(),
            robot -> place.isPresent() ? situation.arrival(robot, place.get()) : 0,
            1));
  }
}
