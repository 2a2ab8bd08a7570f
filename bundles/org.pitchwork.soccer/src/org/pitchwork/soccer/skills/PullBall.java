package org.pitchwork.soccer.skills;

import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Walls;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** Draws the ball off a wall with the dribbler. */
public final class PullBall extends RobotNode {
  public static final NodeType TYPE =
      NodeType.action(
          "PullBall",
          "Pulls a ball that lies at a wall or in a goal backwards. Succeeds once there is room to"
              + " get behind it, at once if there was.",
          PullBall::new,
          Ports.ROBOT);

  private static final double TOO_CLOSE = 0.27;
  private static final double CLEAR = 0.36;
  private static final double GRIP_TIME = 0.35;
  private static final double PUSH = 0.1;
  private static final double SPEED = 0.45;
  private static final double ACCELERATION = 0.8;

  /** Seconds; the ball is not where it is thought to be if it is neither seen nor held by then. */
  private static final double LOST_AFTER = 1;

  private Vec2 wayOut = Vec2.ZERO;
  private Vec2 chosenAt = Vec2.ZERO;
  private double heldSince;

  private PullBall(NodeContext context) {
    super(context);
  }

  @Override
  protected Status play(Robot robot) {
    Vec2 ball = situation.ball().position();
    boolean begun = context.status() == Status.RUNNING;
    if (Walls.clearance(situation.field(), ball) > (begun ? CLEAR : TOO_CLOSE)) {
      intend(robot, Intent.stand().withDribble(1));
      return Status.SUCCESS;
    }
    if (!begun || ball.distanceTo(chosenAt) > (situation.holdsBall(robot) ? 0.1 : 0.02)) {
      wayOut = Walls.wayOut(situation.field(), ball);
      chosenAt = ball;
    }
    if (!begun || !situation.holdsBall(robot)) {
      heldSince = situation.time();
      // The robot itself may be hiding the ball, so it steps back now and then.
      if (situation.ball().unseenFor() % (2 * LOST_AFTER) > LOST_AFTER) {
        return intend(robot, Intent.moveTo(Pose.facing(ball.plus(wayOut.times(CLEAR)), ball)));
      }
      return intend(
          robot,
          Approach.fromBehind(situation, robot, wayOut.negated().direction(), PUSH).withDribble(1));
    }
    boolean gripped = situation.time() - heldSince > GRIP_TIME;
    // In play, no further than it must go: a goal line may be just beyond the ball.
    boolean touching =
        robot.touchesBall()
            || (situation.game().phase() != Phase.PLACEMENT
                && robot.position().distanceTo(ball) < situation.contactDistance());
    Vec2 velocity =
        gripped ? wayOut.times(SPEED) : Vec2.polar(touching ? 0 : PUSH, robot.pose().heading());
    return intend(
        robot,
        Intent.drive(new Twist(velocity, 0)).withAccelerationLimit(ACCELERATION).withDribble(1));
  }
}
