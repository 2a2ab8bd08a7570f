package org.pitchwork.soccer.skills;

import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Ramp;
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

  /** Metres from the area within which the keeper comes out to this share of its depth. */
  private static final double SMOTHERED_WITHIN = 0.8;

  private static final double SMOTHERING_SHARE = 0.8;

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
    Field field = situation.field();
    Vec2 threat = situation.race().threat();
    double usual = depth.get() * field.defenseDepth();
    // A shot from the edge of the area leaves no time to move, so the keeper smothers it.
    double close =
        Ramp.of(field.ourDefenseArea().distanceTo(threat), SMOTHERED_WITHIN, SMOTHERED_WITHIN / 3);
    double out = usual + close * Math.max(0, SMOTHERING_SHARE * field.defenseDepth() - usual);
    return intend(
        robot,
        Keeping.save(situation, robot).orElseGet(() -> Keeping.cover(situation, threat, out)));
  }
}
