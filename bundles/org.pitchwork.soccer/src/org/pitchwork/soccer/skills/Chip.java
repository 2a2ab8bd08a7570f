package org.pitchwork.soccer.skills;

import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Kicks;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;

/** A kick through the air. */
public final class Chip extends KickSkill {
  public static final NodeType TYPE =
      NodeType.action(
          "Chip",
          "Gets behind the ball and chips it so that it first lands on a target; flat without a"
              + " chip kicker. Succeeds when the ball is off.",
          Chip::new,
          Ports.ROBOT,
          Ports.TARGET,
          TOLERANCE);

  private Chip(NodeContext context) {
    super(context);
  }

  @Override
  Intent kick(Robot robot, Vec2 target, double tolerance) {
    return striking.at(
        robot,
        target,
        Kicks.lifted(situation.equipment(), situation.ball().position().distanceTo(target)),
        tolerance,
        true);
  }
}
