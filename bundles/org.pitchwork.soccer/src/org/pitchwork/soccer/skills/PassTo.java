package org.pitchwork.soccer.skills;

import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Equipment;
import org.pitchwork.soccer.analysis.Kicks;
import org.pitchwork.soccer.analysis.Passes;
import org.pitchwork.soccer.analysis.Situation;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;

/** The passer's part of a pass. */
public final class PassTo extends KickSkill {
  static final Port<Integer> RECEIVER =
      Port.input("receiver", PortType.INT, "The robot that the pass is for.")
          .withDefault("{receiver}");
  private static final Port<Boolean> CHIP =
      Port.input("chip", PortType.BOOL, "Whether to lift the ball.").withDefault("false");
  static final Port<Double> ARRIVAL_SPEED =
      Port.input(
              "arrival_speed",
              PortType.DOUBLE,
              "m/s that a flat pass still has at the target; the setting pass-speed if left out.")
          .optional();
  public static final NodeType TYPE =
      NodeType.action(
          "PassTo",
          "Lines up, and kicks once the receiver can be at the target in time. Succeeds when the"
              + " ball is off.",
          PassTo::new,
          Ports.ROBOT,
          RECEIVER,
          Ports.TARGET,
          CHIP,
          ARRIVAL_SPEED,
          TOLERANCE);

  /** Seconds from waiting behind the ball to the kick. */
  private static final double RUN_UP = 0.12;

  private static final double IMPATIENCE = 0.3;

  /** Radians; a short pass leaves the receiver no time to make up for more. */
  private static final double WIDEST_ANGLE = 0.05;

  private final Passes passes;
  private final Input<Integer> receiver;
  private final Input<Boolean> chip;
  private final Input<Double> arrivalSpeed;
  private double startedAt;

  private PassTo(NodeContext context) {
    super(context);
    passes = Situation.of(context).passes();
    receiver = context.input(RECEIVER);
    chip = context.input(CHIP);
    arrivalSpeed = context.input(ARRIVAL_SPEED);
  }

  @Override
  Intent kick(Robot robot, Vec2 target, double tolerance) {
    Ball ball = situation.ball();
    double distance = ball.position().distanceTo(target);
    Equipment equipment = situation.equipment();
    Kick kick =
        Kicks.pass(
            ball.model(),
            distance,
            arrivalSpeed.find().orElse(equipment.passSpeed()),
            chip.get() && equipment.chipKicker());
    double flight =
        Kicks.launched(ball.model(), ball.position(), target, kick).timeToTravel(distance);
    boolean inTime =
        situation
            .world()
            .our(receiver.get())
            .filter(mate -> readyIn(mate, target) <= flight + slack(robot))
            .isPresent();
    Intent intent =
        striking.at(robot, target, kick, Math.min(tolerance, WIDEST_ANGLE * distance), inTime);
    if (intent.kick().isPresent()) {
      passes.announce(new Passes.Played(robot.id(), receiver.get(), ball.position(), target));
    }
    return intent;
  }

  @Override
  public void start() {
    startedAt = situation.time();
  }

  /** Returns the seconds by which the receiver may be late: it may be unable to get any nearer. */
  private double slack(Robot robot) {
    double waited = situation.game().phase() == Phase.PLACEMENT ? 0 : situation.time() - startedAt;
    return (situation.holdsBall(robot) ? 0 : RUN_UP) + IMPATIENCE * Math.max(0, waited - 1);
  }

  /** Returns the seconds until the receiver can have its kicker at the target, facing the ball. */
  private double readyIn(Robot mate, Vec2 target) {
    Vec2 toBall = situation.ball().position().minus(target);
    double turn = Math.abs(mate.pose().heading().turnTo(toBall.direction()));
    return Math.max(
        situation.timeToReceive(mate, situation.ball().position(), target),
        2
            * Math.sqrt(
                Math.max(0, turn - Catching.WIDEST_WAIT)
                    / situation.spec().limits().turnAcceleration()));
  }
}
