package org.pitchwork.soccer.skills;

import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Kicks;
import org.pitchwork.soccer.analysis.Passes;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;

/** Passes a ball on as it comes. */
public final class Relay extends OneTouch {
  public static final NodeType TYPE =
      NodeType.action(
          "Relay",
          "Passes a ball that comes to it on with one touch. Succeeds when the ball is off; fails if the ball does not come or the angle is too wide.",
          Relay::new,
          Ports.ROBOT,
          PassTo.RECEIVER,
          Ports.TARGET,
          PassTo.ARRIVAL_SPEED,
          MAX_ANGLE);

  private final Input<Integer> receiver;
  private final Input<Double> arrivalSpeed;

  private Relay(NodeContext context) {
    super(context);
    receiver = context.input(PassTo.RECEIVER);
    arrivalSpeed = context.input(PassTo.ARRIVAL_SPEED);
  }

  @Override
  double speed(double distance) {
    return Kicks.arriving(
            situation.ball().model(),
            distance,
            arrivalSpeed.find().orElse(situation.equipment().passSpeed()))
        .speed();
  }

  @Override
  void kicks(Robot robot, Vec2 origin, Vec2 target) {
    situation.passes().announce(new Passes.Played(robot.id(), receiver.get(), origin, target));
  }
}
