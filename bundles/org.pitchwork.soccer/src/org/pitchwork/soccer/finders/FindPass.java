package org.pitchwork.soccer.finders;

import java.util.Optional;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Gauge;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Pass;
import org.pitchwork.soccer.analysis.PassChoice;
import org.pitchwork.soccer.analysis.Stance;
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
  private static final Port<Boolean> ONE_TOUCH =
      Port.input(
              "one_touch",
              PortType.BOOL,
              "Whether a ball that comes to the robot is to be passed on as it comes.")
          .withDefault("false");
  private static final Port<Double> SPEED =
      Port.output("arrival_speed", PortType.DOUBLE, "m/s at which a flat pass should arrive.");

  public static final NodeType TYPE =
      NodeType.action(
          "FindPass",
          "Finds the robot's best pass, perhaps into a run, rated by the chance of a goal that it leads to. Fails if none is rated high enough.",
          FindPass::new,
          Ports.ROBOT,
          FindShot.MIN_RATING,
          ONE_TOUCH,
          Ports.FOUND_RECEIVER,
          Ports.FOUND_TARGET,
          CHIP,
          SPEED);

  private final PassChoice choice;
  private final Input<Double> minRating;
  private final Output<Integer> receiver;
  private final Output<Vec2> target;
  private final Output<Boolean> chip;
  private final Input<Boolean> oneTouch;
  private final Output<Double> speed;
  private final Layer layer;
  private final Gauge passChance;
  private final Gauge chipChance;

  private FindPass(NodeContext context) {
    super(context);
    choice = PassChoice.of(context);
    minRating = context.input(FindShot.MIN_RATING);
    receiver = context.output(Ports.FOUND_RECEIVER);
    target = context.output(Ports.FOUND_TARGET);
    chip = context.output(CHIP);
    oneTouch = context.input(ONE_TOUCH);
    speed = context.output(SPEED);
    passChance = situation.team().gauge("soccer/pass chance", "");
    chipChance = situation.team().gauge("soccer/chip chance", "");
    layer = situation.team().layer("soccer/pass");
  }

  @Override
  protected Status play(Robot robot) {
    if (oneTouch.get() && !situation.ballComesTo(robot) && !situation.passes().isBeingKickedOn()) {
      return context.fail("the ball does not come");
    }
    Stance stance =
        oneTouch.get() ? Stance.asItComes(situation, robot) : Stance.linedUp(situation, robot);
    Optional<Pass> best = choice.best(stance, minRating.get());
    if (best.isEmpty()) {
      return context.fail("no pass is safe and good enough");
    }
    Pass pass = best.get();
    receiver.set(pass.receiver());
    target.set(pass.target());
    chip.set(pass.chip());
    speed.set(pass.speed());
    (pass.chip() ? chipChance : passChance).set(pass.chance());
    layer.arrow(stance.origin(), pass.target(), pass.chip() ? Color.MAGENTA : Color.CYAN);
    return Status.SUCCESS;
  }
}
