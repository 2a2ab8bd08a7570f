package org.pitchwork.soccer.skills;

import java.util.Optional;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Ramp;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** Takes the ball from a dribbler by its open side, where no body is in the way to be pushed. */
public final class Steal extends RobotNode {
  public static final NodeType TYPE =
      NodeType.action(
          "Steal",
          "Goes round an opponent that holds the ball, and takes it face to face. Succeeds when it holds the ball; fails if no opponent does.",
          Steal::new,
          Ports.ROBOT);

  /** Metres before the ball at which the robot goes round, and by which it aims into it. */
  private static final double STAND_OFF = 0.22;

  private static final double PRESS = 0.02;

  /** Radians off the holder's heading from which two robots can both be at the ball. */
  private static final double OPEN = 0.5;

  private Steal(NodeContext context) {
    super(context);
  }

  @Override
  protected Status play(Robot robot) {
    Optional<Robot> holder = situation.race().theirHolder();
    if (holder.isEmpty()) {
      return context.fail("no opponent holds the ball");
    }
    Vec2 ball = situation.ball().position();
    Rotation front = holder.get().pose().heading();
    double off = front.turnTo(robot.position().minus(ball).direction());
    double gap =
        situation.contactDistance() - PRESS + STAND_OFF * Ramp.of(Math.abs(off), OPEN, 3 * OPEN);
    Vec2 spot = ball.plus(Vec2.polar(gap, front.plus(Rotation.of(Ramp.within(off, OPEN)))));
    intend(
        robot,
        Intent.follow(Pose.facing(spot, ball), holder.get().velocity().linear())
            .contesting()
            .withDribble(1));
    return situation.holdsBall(robot) ? Status.SUCCESS : Status.RUNNING;
  }
}
