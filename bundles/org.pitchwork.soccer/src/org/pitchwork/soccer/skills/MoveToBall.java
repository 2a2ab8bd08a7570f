package org.pitchwork.soccer.skills;

import org.pitchwork.api.world.Robot;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** Gets the ball on to the dribbler. */
public final class MoveToBall extends RobotNode {
  public static final NodeType TYPE =
      NodeType.action(
          "MoveToBall",
          "Goes the shortest way to the ball, facing it, with the dribbler on. Succeeds when it"
              + " holds the ball.",
          MoveToBall::new,
          Ports.ROBOT);

  private MoveToBall(NodeContext context) {
    super(context);
  }

  @Override
  protected Status play(Robot robot) {
    intend(robot, Approach.headOn(situation, robot, Approach.GATHERING_SPEED));
    return situation.holdsBall(robot) ? Status.SUCCESS : Status.RUNNING;
  }
}
