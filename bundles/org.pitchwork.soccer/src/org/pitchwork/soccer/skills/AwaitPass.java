package org.pitchwork.soccer.skills;

import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Ramp;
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
          "Waits with its kicker at the target of a pass, facing the ball, or half way to a shot. Always RUNNING.",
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
    double toGoal =
        toBall.direction().turnTo(situation.field().theirGoal().minus(target.get()).direction());
    boolean cross =
        situation.game().phase() != Phase.PLACEMENT
            && target.get().x() > 0
            && Math.abs(toGoal) < situation.touch().widest();
    Rotation heading =
        toBall.direction().plus(Rotation.of(cross ? Ramp.within(toGoal, Catching.WIDEST_WAIT) : 0));
    return intend(robot, Catching.waitAt(situation, target.get(), heading).avoidingBall(0.1));
  }
}
