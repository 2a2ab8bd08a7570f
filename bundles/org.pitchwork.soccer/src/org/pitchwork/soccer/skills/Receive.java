package org.pitchwork.soccer.skills;

import org.pitchwork.api.world.Robot;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** Stops a ball that comes to the robot. */
public final class Receive extends CatchSkill {
  public static final NodeType TYPE =
      NodeType.action(
          "Receive",
          "Steps into the way of a ball that comes to it, and stops it. Succeeds when it holds the"
              + " ball; fails if the ball does not come.",
          Receive::new,
          Ports.ROBOT);

  private Receive(NodeContext context) {
    super(context);
  }

  @Override
  Status meet(Robot robot) {
    return situation.ballComesTo(robot)
        ? intend(robot, Catching.stopAt(situation, situation.race().kickPoint(robot)))
        : context.fail("the ball does not come");
  }
}
