package org.pitchwork.soccer.skills;

import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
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

/** Kicks a ball as it comes, with one touch. */
public final class Redirect extends RobotNode {
  private static final Port<Double> MAX_ANGLE =
      Port.input(
              "max_angle",
              PortType.DOUBLE,
              "The most radians between where the ball comes from and the target.")
          .withDefault("1.2");
  public static final NodeType TYPE =
      NodeType.action(
          "Redirect",
          "Kicks a ball that comes to it on to a target with one touch. Succeeds when the ball is"
              + " off; fails if the ball does not come or the angle is too wide.",
          Redirect::new,
          Ports.ROBOT,
          Ports.TARGET,
          Shoot.SPEED,
          MAX_ANGLE);

  private static final double STICKY_ANGLE = 0.15;
  private static final double AIM = 0.12;

  private final Striking striking;
  private final Input<Vec2> target;
  private final Input<Double> speed;
  private final Input<Double> maxAngle;

  private Redirect(NodeContext context) {
    super(context);
    striking = new Striking(situation);
    target = context.input(Ports.TARGET);
    speed = context.input(Shoot.SPEED);
    maxAngle = context.input(MAX_ANGLE);
  }

  @Override
  protected Status play(Robot robot) {
    if (striking.isOff(robot)) {
      intend(robot, Intent.stand());
      return Status.SUCCESS;
    }
    Ball ball = situation.ball();
    Vec2 point = Catching.nearestPoint(situation, robot);
    Vec2 way = target.get().minus(point);
    double angle = Math.abs(ball.velocity().negated().direction().turnTo(way.direction()));
    if (!situation.ballComesTo(robot)
        || angle > maxAngle.get() + (context.status() == Status.RUNNING ? STICKY_ANGLE : 0)) {
      return context.fail("the ball does not come from the target's side");
    }
    Kick kick = Kick.flat(speed.get());
    Vec2 incoming = ball.after(ball.timeToTravel(ball.position().distanceTo(point))).velocity();
    Rotation aim = striking.aim(way, incoming, kick);
    return intend(
        robot, striking.armed(Catching.waitAt(situation, point, aim), robot, aim, kick, AIM));
  }
}
