package org.pitchwork.soccer.finders;

import java.util.Comparator;
import java.util.Optional;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Output;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** Looks for a partner to place the ball with. */
public final class FindPlacementPass extends RobotNode {
  private static final Port<Double> MIN_DISTANCE =
      Port.input("min_distance", PortType.DOUBLE, "Metres below which the ball is better carried.")
          .withDefault("2.5");
  public static final NodeType TYPE =
      NodeType.action(
          "FindPlacementPass",
          "Finds the robot that can first wait for the ball at a target. Fails if there is none,"
              + " the way is short or a goal is in it.",
          FindPlacementPass::new,
          Ports.ROBOT,
          Ports.TARGET,
          MIN_DISTANCE,
          Ports.FOUND_RECEIVER);

  private static final double SAME_RECEIVER_BONUS = 0.5;

  private final Input<Vec2> target;
  private final Input<Double> minDistance;
  private final Output<Integer> receiver;
  private int former = -1;

  private FindPlacementPass(NodeContext context) {
    super(context);
    target = context.input(Ports.TARGET);
    minDistance = context.input(MIN_DISTANCE);
    receiver = context.output(Ports.FOUND_RECEIVER);
  }

  @Override
  protected Status play(Robot robot) {
    var lane = new Segment(situation.ball().position(), target.get());
    Field field = situation.field();
    Optional<Robot> partner =
        situation.world().ours().stream()
            .filter(mate -> mate.id() != robot.id() && situation.takesPasses(mate))
            .min(
                Comparator.comparingDouble(
                    mate ->
                        situation.arrival(mate, lane.to())
                            - (mate.id() == former ? SAME_RECEIVER_BONUS : 0)));
    if (partner.isEmpty()
        || situation.world().has(robot.id(), Handicap.NO_KICKER)
        || lane.length() < minDistance.get()
        || field.goalWalls().stream().anyMatch(wall -> wall.distanceTo(lane) < 0.1)) {
      return context.fail("the ball is better carried");
    }
    former = partner.get().id();
    receiver.set(former);
    return Status.SUCCESS;
  }
}
