package org.pitchwork.soccer.skills;

import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** Keeps goal in a penalty. */
public final class KeepPenalty extends RobotNode {
  public static final NodeType TYPE =
      NodeType.action(
          "KeepPenalty",
          "Stands on the goal line until the ball is in play, then comes out to meet the taker."
              + " Always RUNNING.",
          KeepPenalty::new,
          Ports.ROBOT);

  /** The keeper comes out this share of the way to the ball; further, and it is easily rounded. */
  private static final double SHARE = 0.55;

  private static final double FURTHEST = 1.7;

  private KeepPenalty(NodeContext context) {
    super(context);
  }

  @Override
  protected boolean needsBall() {
    return false;
  }

  @Override
  protected Status play(Robot robot) {
    Field field = situation.field();
    Vec2 ball = situation.ball().position();
    if (situation.game().phase() != Phase.PENALTY_RUNNING) {
      Vec2 onLine = field.ourGoal().plus(new Vec2(situation.spec().radius() / 3, 0));
      return intend(robot, Intent.moveTo(Pose.facing(onLine, ball)));
    }
    double out =
        Math.min(SHARE * ball.distanceTo(field.ourGoal()), FURTHEST * field.defenseDepth());
    return intend(
        robot, Keeping.save(situation, robot).orElseGet(() -> Keeping.cover(situation, ball, out)));
  }
}
