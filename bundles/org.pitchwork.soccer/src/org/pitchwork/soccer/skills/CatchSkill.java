package org.pitchwork.soccer.skills;

import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.Status;

/**
 * A skill that stops a moving ball, gathers it if it bounces off, and succeeds when it holds it.
 */
abstract class CatchSkill extends RobotNode {
  private static final double AT_HAND = 0.2;

  CatchSkill(NodeContext context) {
    super(context);
  }

  /** Does one cycle's work while the ball is still on its way. */
  abstract Status meet(Robot robot);

  @Override
  protected final Status play(Robot robot) {
    if (situation.holdsBall(robot)) {
      intend(robot, Intent.stand().withDribble(1));
      return Status.SUCCESS;
    }
    Vec2 kicker = robot.pose().toField(new Vec2(situation.contactDistance(), 0));
    if (!situation.ballComesTo(robot) && kicker.distanceTo(situation.ball().position()) < AT_HAND) {
      return intend(robot, Approach.headOn(situation, robot, Approach.GATHERING_SPEED));
    }
    return meet(robot);
  }
}
