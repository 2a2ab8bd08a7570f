package org.pitchwork.soccer.skills;

import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;

/** Kicks a ball as it comes, with one touch. */
public final class Redirect extends OneTouch {
  public static final NodeType TYPE =
      NodeType.action(
          "Redirect",
          "Kicks a ball that comes to it on to a target with one touch. Succeeds when the ball is"
              + " off; fails if the ball does not come or the angle is too wide.",
          Redirect::new,
          Ports.ROBOT,
          Ports.TARGET,
          Shoot.SPEED,
          MAX_ANGLE);

  private final Input<Double> speed;

  private Redirect(NodeContext context) {
    super(context);
    speed = context.input(Shoot.SPEED);
  }

  @Override
  double speed(double distance) {
    return speed.get();
  }
}
