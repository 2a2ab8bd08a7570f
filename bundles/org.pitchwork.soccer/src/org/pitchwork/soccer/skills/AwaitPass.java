package org.pitchwork.soccer.skills;

import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** The receiver's part of a pass until the kick. */
public final class AwaitPass extends RobotNode {
  public static final NodeType TYPE =
      NodeType.action(
          "AwaitPass",
          "Waits with its kicker at the target of a pass, facing the ball. Always RUNNING.",
          AwaitPass::new,
          Ports.ROBOT,
          Ports.TARGET);

  private final Input<Vec2> target;

  private AwaitPass(NodeContext context) {
    super(context);
    target = context.input(Ports.TARGET);
  }

  @Override
  protected Status play(Robot robot) {
    Vec2 toBall = situation.ball().position().minus(target.get());
    return intend(
        robot, Catching.waitAt(situation, target.get(), toBall.direction()).avoidingBall(0.1));
  }
}
