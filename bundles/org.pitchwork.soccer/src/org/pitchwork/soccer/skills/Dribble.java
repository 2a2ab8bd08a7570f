package org.pitchwork.soccer.skills;

import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** Carries the ball. */
public final class Dribble extends RobotNode {
  private static final Port<Double> SPEED =
      Port.input("speed", PortType.DOUBLE, "m/s at most with the ball.").withDefault("1.2");
  public static final NodeType TYPE =
      NodeType.action(
          "Dribble",
          "Gets behind the ball and carries it to a target. Succeeds when the ball is there. In"
              + " play, the rules make it let go within a metre.",
          Dribble::new,
          Ports.ROBOT,
          Ports.TARGET,
          SPEED);

  private static final double ACCELERATION = 1.0;
  private static final double PUSH = 0.15;
  private static final double THERE = 0.04;

  /** Within this many metres of the target the robot moves the ball sideways and does not turn. */
  private static final double LAST_STRETCH = 0.2;

  private final Input<Vec2> target;
  private final Input<Double> speed;

  private Dribble(NodeContext context) {
    super(context);
    target = context.input(Ports.TARGET);
    speed = context.input(SPEED);
  }

  @Override
  protected Status play(Robot robot) {
    Vec2 way = target.get().minus(situation.ball().position());
    Rotation heading = robot.pose().heading();
    Rotation aim =
        way.length() < LAST_STRETCH && situation.holdsBall(robot) ? heading : way.direction();
    boolean turning = Math.abs(heading.turnTo(aim)) > 0.3 + robot.velocity().linear().length();
    if (!situation.holdsBall(robot) || turning) {
      intend(robot, Approach.fromBehind(situation, robot, aim, PUSH).withDribble(1));
    } else {
      Pose end = new Pose(target.get().minus(Vec2.polar(situation.contactDistance(), aim)), aim);
      intend(
          robot,
          Intent.moveTo(end)
              .withSpeedLimit(speed.get())
              .withAccelerationLimit(ACCELERATION)
              .withDribble(1));
    }
    return way.length() < THERE ? Status.SUCCESS : Status.RUNNING;
  }
}
