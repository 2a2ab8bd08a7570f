package org.pitchwork.soccer.roles;

import java.util.Optional;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;

/** The role of a robot that is needed at a place. */
public final class Role extends RoleNode {
  /** Which robots suit a role best, wherever they are. */
  public enum Preference {
    ANY,
    KICKER,
    HANDICAPPED
  }

  /** Seconds added for a robot that is not of the preferred kind. */
  private static final double SECOND_CHOICE = 10;

  private static final Port<Preference> PREFER =
      Port.input(
              "prefer",
              PortType.enumeration(Preference.class),
              "One whose kicker works, or one whose kicker or dribbler does not.")
          .withDefault("ANY");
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
          PREFER,
          ROBOT);

  private final Input<String> title;
  private final Input<Integer> rank;
  private final Input<Vec2> near;
  private final Input<Preference> prefer;

  private Role(NodeContext context) {
    super(context);
    title = context.input(TITLE);
    rank = context.input(Ports.RANK);
    near = context.input(NEAR);
    prefer = context.input(PREFER);
  }

  @Override
  Optional<Claim> claim() {
    Optional<Vec2> place = near.find();
    Preference preference = prefer.get();
    return Optional.of(
        new Claim(
            title.get(),
            rank.get(),
            robot ->
                (place.isPresent() ? situation.arrival(robot, place.get()) : 0)
                    + (suits(preference, robot.id()) ? 0 : SECOND_CHOICE),
            1));
  }

  private boolean suits(Preference preference, int id) {
    return switch (preference) {
      case ANY -> true;
      case KICKER -> !situation.world().has(id, Handicap.NO_KICKER);
      case HANDICAPPED -> situation.world().handicaps().containsKey(id);
    };
  }
}
