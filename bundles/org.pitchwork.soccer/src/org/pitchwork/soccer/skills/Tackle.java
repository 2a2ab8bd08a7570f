package org.pitchwork.soccer.skills;

import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.GoalCover;
import org.pitchwork.soccer.analysis.Ramp;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** Challenges for a ball that an opponent has, or will have first. */
public final class Tackle extends RobotNode {
  public static final NodeType TYPE =
      NodeType.action(
          "Tackle",
          "Gets between the ball and our goal, and closes in on the ball from there. Succeeds when"
              + " it holds the ball.",
          Tackle::new,
          Ports.ROBOT);

  private static final double STAND_OFF = 0.5;

  private Tackle(NodeContext context) {
    super(context);
  }

  @Override
  protected Status play(Robot robot) {
    Vec2 ball = situation.theirTouch();
    Vec2 goal = GoalCover.middle(situation.field(), ball);
    double aside = new Segment(ball, goal).distanceTo(robot.position());
    double contact = situation.contactDistance();
    double gap = contact + Ramp.of(aside, 0.05, 0.6) * STAND_OFF;
    for (Robot opponent : situation.opponents()) {
      // An opponent that shields the ball is waited for, not pushed.
      if (opponent.position().distanceTo(ball.towards(goal, contact))
          < 1.5 * situation.spec().radius()) {
        gap = Math.max(gap, contact + 2.5 * situation.spec().radius());
      }
    }
    // A dribbler that goes sideways is past a robot that only makes for where the ball is.
    Vec2 pace = situation.theirHolder().map(holder -> holder.velocity().linear()).orElse(Vec2.ZERO);
    intend(
        robot,
        Intent.follow(Pose.facing(ball.towards(goal, gap), ball), pace)
            .contesting()
            .withDribble(1));
    return situation.holdsBall(robot) ? Status.SUCCESS : Status.RUNNING;
  }
}
