package org.pitchwork.soccer.finders;

import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.FreeSpace;
import org.pitchwork.soccer.analysis.Passes;
import org.pitchwork.soccer.analysis.Situation;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Output;
import org.pitchwork.tree.Status;

/** Looks for room to get the next pass. */
public final class FindFreeSpace extends RobotNode {
  public static final NodeType TYPE =
      NodeType.action(
          "FindFreeSpace",
          "Finds a spot, away from the other assistants, where the robot can get a pass and shoot.",
          FindFreeSpace::new,
          Ports.ROBOT,
          Ports.SPOT);

  private final FreeSpace space;
  private final Passes passes;
  private final Output<Vec2> spot;
  private final Layer layer;

  private FindFreeSpace(NodeContext context) {
    super(context);
    space = FreeSpace.of(context);
    passes = Situation.of(context).passes();
    spot = context.output(Ports.SPOT);
    layer = situation.team().layer("soccer/free space");
  }

  @Override
  protected boolean needsBall() {
    return false;
  }

  @Override
  protected Status play(Robot robot) {
    Vec2 origin =
        passes.underWay().map(Passes.Played::target).orElseGet(situation.race()::nextTouch);
    Vec2 found = space.improve(robot, origin);
    spot.set(found);
    layer.outline(new Circle(found, situation.spec().radius()), Color.GREEN);
    return Status.SUCCESS;
  }
}
