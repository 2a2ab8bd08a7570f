package org.pitchwork.soccer.squad;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.pitchwork.api.behaviour.Team;
import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.api.world.World;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Output;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** The nodes about which robots can play, and those that talk to the game controller. */
public final class SquadNodes {
  private static final Port<List<Handicap>> HANDICAP =
      Port.input(
          "handicap",
          PortType.listOf(PortType.enumeration(Handicap.class)),
          "One handicap, or several with ';' between them.");
  private static final Port<Integer> FOUND =
      Port.output("robot", PortType.INT, "The one with the lowest id.")
          .withDefault("{handicapped}");
  private static final Port<Boolean> WANTED =
      Port.input("wanted", PortType.BOOL, "False withdraws the request.").withDefault("true");
  private static final Port<Boolean> PLAY_ON =
      Port.input("play_on", PortType.BOOL, "False has the game stopped.").withDefault("true");

  public static final List<NodeType> TYPES =
      List.of(
          NodeType.condition(
              "GoalNeedsGuard",
              "Whether our keeper cannot play, and at least two other robots can.",
              SquadNodes::needsGuard),
          NodeType.action(
              "FindHandicapped",
              "Finds a robot of ours with a handicap. Fails if there is none.",
              SquadNodes::handicapped,
              HANDICAP,
              FOUND),
          ReplaceKeeper.TYPE,
          NodeType.action(
              "RequestKeeper",
              "Asks the game controller to make a robot our keeper, in this stoppage or else the next.",
              context ->
                  asking(context, Ports.ROBOT, robot -> TeamRequest.keeper(Ports.robotId(robot))),
              Ports.ROBOT),
          NodeType.action(
              "RequestSubstitution",
              "Asks the game controller for a halt in which to take a robot out. Asks again only after a tick without it.",
              context -> asking(context, WANTED, wanted -> TeamRequest.substitution(wanted.get())),
              WANTED),
          NodeType.action(
              "ChooseAdvantage",
              "Tells the game controller whether to let play go on while the opponent has too many robots.",
              context -> asking(context, PLAY_ON, playOn -> TeamRequest.advantage(playOn.get())),
              PLAY_ON));

  private SquadNodes() {}

  private static Node needsGuard(NodeContext context) {
    Team team = context.service(Team.class);
    return () -> {
      World world = team.world();
      return !world.plays(world.game().us().keeper()) && world.players().size() > 1
          ? Status.SUCCESS
          : Status.FAILURE;
    };
  }

  private static Node handicapped(NodeContext context) {
    Team team = context.service(Team.class);
    Input<List<Handicap>> sought = context.input(HANDICAP);
    Output<Integer> robot = context.output(FOUND);
    return () -> {
      for (Map.Entry<Integer, Set<Handicap>> entry : team.world().handicaps().entrySet()) {
        if (!Collections.disjoint(entry.getValue(), sought.get())) {
          robot.set(entry.getKey());
          return Status.SUCCESS;
        }
      }
      return context.fail("no robot has that handicap");
    };
  }

  private static <T> Node asking(
      NodeContext context, Port<T> port, Function<Input<T>, TeamRequest> request) {
    Team team = context.service(Team.class);
    Input<T> input = context.input(port);
    return () -> {
      team.request(request.apply(input));
      return Status.SUCCESS;
    };
  }
}
