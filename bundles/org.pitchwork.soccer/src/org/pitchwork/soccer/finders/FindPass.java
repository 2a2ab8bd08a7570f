package org.pitchwork.soccer.finders;

import java.util.Optional;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Pass;
import org.pitchwork.soccer.analysis.PassChoice;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Output;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** Looks for a safe pass. */
public final class FindPass extends RobotNode {
  private static final Port<Boolean> CHIP =
      Port.output("chip", PortType.BOOL, "Whether the ball must be lifted.").withDefault("{chip}");
  public static final NodeType TYPE =
      NodeType.action(
          "FindPass",
          "Finds the robot's best safe pass, rated like a shot. Fails if none is rated high"
              + " enough.",
          FindPass::new,
          Ports.ROBOT,
          FindShot.MIN_RATING,
          Ports.FOUND_RECEIVER,
          Ports.FOUND_TARGET,
          CHIP);

  private final PassChoice choice;
  private final Input<Double> minRating;
  private final Output<Integer> receiver;
  private final Output<Vec2> target;
  private final Output<Boolean> chip;
  private final Layer layer;

  private FindPass(NodeContext context) {
    super(context);
    choice = PassChoice.of(context);
    minRating = context.input(FindShot.MIN_RATING);
    receiver = context.output(Ports.FOUND_RECEIVER);
    target = context.output(Ports.FOUND_TARGET);
    chip = context.output(CHIP);
    layer = situation.team().layer("soccer/pass");
  }

  @Override
  protected Status play(Robot robot) {
    Optional<Pass> best = choice.best(robot, minRating.get());
    if (best.isEmpty()) {
      return context.fail("no pass is safe and good enough");
    }
    Pass pass = best.get();
    receiver.set(pass.receiver());
    target.set(pass.target());
    chip.set(pass.chip());
    layer.arrow(
        situation.ball().position(), pass.target(), pass.chip() ? Color.MAGENTA : Color.CYAN);
    return Status.SUCCESS;
  }
}
