package org.pitchwork.soccer.skills;

import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** Leaves the ball lying where it is. */
public final class ReleaseBall extends RobotNode {
  private static final Port<Double> CLEARANCE =
      Port.input(
              "clearance",
              PortType.DOUBLE,
              "Metres to leave between the robot's edge and the ball.")
          .withDefault("0.6");
  public static final NodeType TYPE =
      NodeType.action(
          "ReleaseBall",
          "Lets the ball settle with the dribbler off, then backs away from it. Always RUNNING.",
          ReleaseBall::new,
          Ports.ROBOT,
          CLEARANCE);

  private static final double SETTLING_TIME = 0.6;
  private static final double BACKING_SPEED = 0.3;

  private final Input<Double> clearance;
  private double movingAt;

  private ReleaseBall(NodeContext context) {
    super(context);
    clearance = context.input(CLEARANCE);
  }

  @Override
  public void start() {
    movingAt = situation.time();
  }

  @Override
  protected Status play(Robot robot) {
    Vec2 ball = situation.ball().position();
    double touching = situation.spec().radius() + Ball.RADIUS;
    if (robot.position().distanceTo(ball) > touching + 0.05) {
      Vec2 spot = ball.towards(robot.position(), touching + clearance.get());
      return intend(
          robot, Intent.moveTo(Pose.facing(spot, ball)).avoidingBall(clearance.get() - 0.02));
    }
    if (situation.time() - movingAt < SETTLING_TIME) {
      // The dribbler stays on while the robot brakes, or the ball would roll on.
      boolean braking = robot.velocity().linear().length() > 0.1;
      movingAt = braking ? situation.time() : movingAt;
      return intend(robot, Intent.stand().withDribble(braking ? 1 : 0));
    }
    return intend(
        robot, Intent.drive(new Twist(robot.position().minus(ball).withLength(BACKING_SPEED), 0)));
  }
}
