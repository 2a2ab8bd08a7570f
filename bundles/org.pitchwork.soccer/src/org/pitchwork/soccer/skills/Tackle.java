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
  private static final double CLOSING = 0.4;

  private Tackle(NodeContext context) {
    super(context);
  }

  @Override
  protected Status play(Robot robot) {
    Vec2 ball = situation.race().theirTouch();
    if (isFaceToFace(robot)) {
      intend(robot, Approach.headOn(situation, robot, Approach.GATHERING_SPEED));
      return situation.holdsBall(robot) ? Status.SUCCESS : Status.RUNNING;
    }
    Vec2 goal = GoalCover.middle(situation.field(), ball);
    double aside = new Segment(ball, goal).distanceTo(robot.position());
    double contact = situation.contactDistance();
    double gap = contact + Ramp.of(aside, 0.05, 0.6) * STAND_OFF;
    if (situation.race().isTheirPass()) {
      // The shot may come with the first touch, so the nearest point of its line is the best.
      Vec2 edge = GoalCover.wallSpot(situation.field(), situation.spec().radius(), ball, 0);
      Vec2 nearest = new Segment(ball, edge).nearestTo(situation.stoppingPoint(robot));
      gap = Math.max(2 * contact, nearest.distanceTo(ball) - CLOSING * Ramp.of(aside, 0.2, 0.05));
    }
    for (Robot opponent : situation.opponents()) {
      // An opponent that shields the ball is waited for, not pushed.
      if (opponent.position().distanceTo(ball.towards(goal, contact))
          < 1.5 * situation.spec().radius()) {
        gap = Math.max(gap, contact + 2.5 * situation.spec().radius());
      }
    }
    // A dribbler that goes sideways is past a robot that only makes for where the ball is.
    Vec2 pace =
        situation.race().theirHolder().map(holder -> holder.velocity().linear()).orElse(Vec2.ZERO);
    intend(
        robot,
        Intent.follow(Pose.facing(ball.towards(goal, gap), ball), pace)
            .contesting()
            .withDribble(1));
    return situation.holdsBall(robot) ? Status.SUCCESS : Status.RUNNING;
  }

  /** A robot that has got to the open side of the ball does not leave it for the goal's. */
  private boolean isFaceToFace(Robot robot) {
    Vec2 away = robot.position().minus(situation.ball().position());
    return away.length() < 2 * situation.contactDistance()
        && situation
            .race()
            .theirHolder()
            .filter(holder -> Math.abs(holder.pose().heading().turnTo(away.direction())) < 0.8)
            .isPresent();
  }
}
