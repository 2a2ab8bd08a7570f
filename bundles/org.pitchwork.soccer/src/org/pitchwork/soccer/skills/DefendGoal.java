package org.pitchwork.soccer.skills;

import org.pitchwork.api.world.Robot;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** Keeps goal. */
public final class DefendGoal extends RobotNode {
  private static final Port<Double> DEPTH =
      Port.input(
              "depth",
              PortType.DOUBLE,
              "How far off the line to stand, as a share of the defense area's depth.")
          .withDefault("0.45");
  public static final NodeType TYPE =
      NodeType.action(
          "DefendGoal",
          "Narrows the angle of the next shot, and gets in the way of a ball that heads for the"
              + " goal. Always RUNNING.",
          DefendGoal::new,
          Ports.ROBOT,
          DEPTH);

  private final Input<Double> depth;

  private DefendGoal(NodeContext context) {
    super(context);
    depth = context.input(DEPTH);
  }

  @Override
  protected boolean needsBall() {
    return false;
  }

  @Override
  protected Status play(Robot robot) {
    double out = depth.get() * situation.field().defenseDepth();
    return intend(
        robot,
        Keeping.save(situation, robot)
            .orElseGet(() -> Keeping.cover(situation, situation.threat(), out)));
  }
}
