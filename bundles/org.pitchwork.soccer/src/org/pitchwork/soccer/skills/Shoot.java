package org.pitchwork.soccer.skills;

import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;

/** A flat kick. */
public final class Shoot extends KickSkill {
  static final Port<Double> SPEED =
      Port.input("speed", PortType.DOUBLE, "m/s of the ball as it leaves; the rules may lower it.")
          .withDefault("6.5");
  public static final NodeType TYPE =
      NodeType.action(
          "Shoot",
          "Gets behind the ball and kicks it flat at a target. Succeeds when the ball is off.",
          Shoot::new,
          Ports.ROBOT,
          Ports.TARGET,
          SPEED,
          TOLERANCE);

  private final Input<Double> speed;

  private Shoot(NodeContext context) {
    super(context);
    speed = context.input(SPEED);
  }

  @Override
  Intent kick(Robot robot, Vec2 target, double tolerance) {
    return striking.at(robot, target, Kick.flat(speed.get()), tolerance, true);
  }
}
