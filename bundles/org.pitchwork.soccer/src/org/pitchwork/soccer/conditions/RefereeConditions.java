package org.pitchwork.soccer.conditions;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.GameState.Owner;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.api.world.World;
import org.pitchwork.soccer.analysis.Situation;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** The questions about what the referee has said. */
public final class RefereeConditions {
  private static final Port<List<Phase>> PHASE =
      Port.input(
          "phase",
          PortType.listOf(PortType.enumeration(Phase.class)),
          "One phase, or several with ';' between them.");
  private static final Port<Owner> OWNER =
      Port.input(
              "owner",
              PortType.enumeration(Owner.class),
              "Whose phase it must be; anyone's if left out.")
          .optional();
  private static final Port<Double> SECONDS = Port.input("seconds", PortType.DOUBLE, "How long.");

  public static final List<NodeType> TYPES =
      List.of(
          NodeType.condition(
              "PhaseIs",
              "Whether the game is in one of these phases.",
              context -> phase(context, false),
              PHASE,
              OWNER),
          NodeType.condition(
              "NextPhaseIs",
              "Whether the referee has announced one of these phases to follow the stoppage.",
              context -> phase(context, true),
              PHASE,
              OWNER),
          NodeType.condition(
              "PhaseHasLasted",
              "Whether the present phase began at least so long ago.",
              RefereeConditions::lasted,
              SECONDS),
          NodeType.condition(
              "RefereeChanged",
              "Whether the phase, or the one announced, differs from that at this node's last"
                  + " tick.",
              Changed::new),
          NodeType.condition(
              "TooManyRobots",
              "Whether at least `rank` robots must leave the field, as after a card.",
              RefereeConditions::tooMany,
              Ports.RANK));

  private RefereeConditions() {}

  private static Node phase(NodeContext context, boolean next) {
    Situation situation = Situation.of(context);
    Input<List<Phase>> phases = context.input(PHASE);
    Input<Owner> owner = context.input(OWNER);
    return () -> {
      GameState game = situation.game();
      boolean listed =
          next
              ? game.next().filter(phases.get()::contains).isPresent()
              : phases.get().contains(game.phase());
      Owner whose = next ? game.nextOwner() : game.owner();
      return Answer.of(listed && owner.find().orElse(whose) == whose);
    };
  }

  private static Node lasted(NodeContext context) {
    Situation situation = Situation.of(context);
    Input<Double> seconds = context.input(SECONDS);
    return () -> Answer.of(situation.time() - situation.game().since() >= seconds.get());
  }

  private static Node tooMany(NodeContext context) {
    Situation situation = Situation.of(context);
    Input<Integer> rank = context.input(Ports.RANK);
    return () -> {
      World world = situation.world();
      long counted =
          world.ours().stream().filter(robot -> !world.has(robot.id(), Handicap.PARKED)).count();
      return Answer.of(counted - world.game().us().allowedRobots() > Ports.index(rank));
    };
  }

  private static final class Changed implements Node {
    private final Situation situation;
    private @Nullable GameState last;

    Changed(NodeContext context) {
      situation = Situation.of(context);
    }

    @Override
    public Status tick() {
      GameState before = last;
      GameState now = situation.game();
      last = now;
      return Answer.of(
          before != null
              && !(now.is(before.phase(), before.owner())
                  && now.since() == before.since()
                  && now.next().equals(before.next())
                  && now.nextOwner() == before.nextOwner()));
    }
  }
}
