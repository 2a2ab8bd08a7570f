package org.pitchwork.soccer.skills;

import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** A skill that sends the ball to a target, and succeeds when the ball is off. */
abstract class KickSkill extends RobotNode {
  static final Port<Double> TOLERANCE =
      Port.input("tolerance", PortType.DOUBLE, "Metres by which the ball may miss the target.")
          .withDefault("0.1");

  final Striking striking;
  private final Input<Vec2> target;
  private final Input<Double> tolerance;

  KickSkill(NodeContext context) {
    super(context);
    striking = new Striking(situation);
    target = context.input(Ports.TARGET);
    tolerance = context.input(TOLERANCE);
  }

  abstract Intent kick(Robot robot, Vec2 target, double tolerance);

  @Override
  protected final Status play(Robot robot) {
    intend(robot, kick(robot, target.get(), tolerance.get()));
    return striking.isOff(robot) ? Status.SUCCESS : Status.RUNNING;
  }
}
