package org.pitchwork.soccer.skills;

import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Situation;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** Cuts off a moving ball. */
public final class Intercept extends CatchSkill {
  public static final NodeType TYPE =
      NodeType.action(
          "Intercept",
          "Runs to the first point where it can stop a moving ball, overtaking it if need be."
              + " Succeeds when it holds the ball; fails if the ball is slow.",
          Intercept::new,
          Ports.ROBOT);

  private static final double OVERTAKING_LEAD = 0.35;

  private Intercept(NodeContext context) {
    super(context);
  }

  @Override
  Status meet(Robot robot) {
    if (situation.ball().speed() <= Situation.SLOW_BALL) {
      return context.fail("the ball is slow");
    }
    Vec2 point = situation.race().interception(robot).point();
    if (situation.ballComesTo(robot)) {
      boolean close = point.distanceTo(robot.position()) < Approach.NEAR;
      return intend(
          robot, Catching.stopAt(situation, close ? situation.race().kickPoint(robot) : point));
    }
    Vec2 beyond = point.plus(situation.ball().velocity().withLength(OVERTAKING_LEAD));
    return intend(robot, Catching.stopAt(situation, beyond).avoidingBall(0.05));
  }
}
