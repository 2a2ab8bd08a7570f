package org.pitchwork.soccer.skills;

import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Passes;
import org.pitchwork.soccer.analysis.Situation;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** A skill that kicks a ball on to a target as it comes. */
abstract class OneTouch extends RobotNode {
  static final Port<Double> MAX_ANGLE =
      Port.input(
              "max_angle",
              PortType.DOUBLE,
              "The most radians between where the ball comes from and the target.")
          .withDefault("1.2");

  private static final double STICKY_ANGLE = 0.15;
  private static final double AIM = 0.12;

  /** In m/s; what the ball brings to the kick is less sure than what the kicker gives. */
  private static final double FASTEST = 6;

  /**
   * Metres by which the ball is met deeper than the face: one that is late hits the mouth's side.
   */
  private static final double RECESS = 0.01;

  /** A turn from rest to rest covers a t² / 4; this leaves time to settle. */
  private static final double TURNING_SLACK = 8;

  /**
   * Seconds before the ball arrives from which, and after that for which, the kicker stays armed.
   */
  private static final double ARRIVING = 0.05;

  private static final double FOLLOW_THROUGH = 0.2;

  /**
   * Metres from the robot's centre within which the ball is still kicked, and of aiming into it.
   */
  private static final double AT_KICKER = 0.16;

  private static final double PRESS = 0.04;

  private final Passes passes;

  private final Striking striking;
  private final Input<Vec2> target;
  private final Input<Double> maxAngle;
  private Kick kick = Kick.flat(0);
  private Rotation aim = Rotation.of(0);
  private double until = Double.NEGATIVE_INFINITY;

  OneTouch(NodeContext context) {
    super(context);
    passes = Situation.of(context).passes();

    striking = new Striking(situation);
    target = context.input(Ports.TARGET);
    maxAngle = context.input(MAX_ANGLE);
  }

  /** Returns the m/s at which the ball should leave for a target that is so many metres away. */
  abstract double speed(double distance);

  /** Is told from where the ball is about to leave. */
  void kicks(Robot robot, Vec2 origin, Vec2 target) {}

  @Override
  protected final Status play(Robot robot) {
    if (striking.isOff(robot)) {
      intend(robot, Intent.stand());
      return Status.SUCCESS;
    }
    Ball ball = situation.ball();
    if (!situation.ballComesTo(robot) && followsThrough(robot)) {
      Vec2 into = ball.position().minus(Vec2.polar(situation.contactDistance() - PRESS, aim));
      return intend(
          robot,
          striking.armed(Intent.moveTo(new Pose(into, aim)).contesting(), robot, aim, kick, AIM));
    }
    Vec2 point = situation.race().kickPoint(robot);
    Vec2 way = target.get().minus(point);
    double angle = Math.abs(ball.velocity().negated().direction().turnTo(way.direction()));
    if (!situation.ballComesTo(robot)
        || angle > maxAngle.get() + (context.status() == Status.RUNNING ? STICKY_ANGLE : 0)) {
      return context.fail("the ball does not come from the target's side");
    }

    Vec2 incoming = ball.after(ball.timeToTravel(ball.position().distanceTo(point))).velocity();
    kick = Kick.flat(Math.min(speed(way.length()), FASTEST));
    aim = striking.aim(way, incoming, kick);

    double turn = Math.abs(robot.pose().heading().turnTo(aim)) - AIM / 2;
    double left = ball.timeToTravel(ball.position().distanceTo(point));
    if (context.status() != Status.RUNNING
        && turn > situation.spec().limits().turnAcceleration() * left * left / TURNING_SLACK) {
      return context.fail("there is no time to turn");
    }
    boolean arriving =
        ball.position().distanceTo(robot.position()) < AT_KICKER + ARRIVING * ball.speed();
    until = arriving ? situation.time() + FOLLOW_THROUGH : Double.NEGATIVE_INFINITY;
    passes.prolong(until);
    if (arriving) {
      kicks(robot, point, target.get());
      situation
          .touch()
          .expect(
              new Pose(point, robot.pose().heading()),
              incoming,
              way,
              kick.speed(),
              situation.time());
    }
    return intend(
        robot,
        striking.armed(
            Catching.waitAt(situation, point.plus(Vec2.polar(RECESS, aim)), aim),
            robot,
            aim,
            kick,
            AIM));
  }

  /** Some kickers fire only at a command that comes while the ball touches them, as grSim's do. */
  private boolean followsThrough(Robot robot) {
    return situation.time() < until
        && situation.ball().position().distanceTo(robot.position()) < AT_KICKER;
  }
}
