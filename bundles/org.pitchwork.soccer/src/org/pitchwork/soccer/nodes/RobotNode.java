package org.pitchwork.soccer.nodes;

import java.util.Optional;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Robot;
import org.pitchwork.soccer.analysis.Situation;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.Status;

/** A node about the robot at its port {@code robot}. It fails if that robot is not on the field. */
public abstract class RobotNode implements Node {
  protected final NodeContext context;
  protected final Situation situation;
  private final Input<Integer> id;

  protected RobotNode(NodeContext context) {
    this.context = context;
    situation = Situation.of(context);
    id = context.input(Ports.ROBOT);
  }

  /** Does one cycle's work. */
  protected abstract Status play(Robot robot);

  /** Tells whether the node must fail while no ball has been seen. */
  protected boolean needsBall() {
    return true;
  }

  @Override
  public final Status tick() {
    Optional<Robot> robot = situation.world().our(Ports.robotId(id));
    if (robot.isEmpty()) {
      return context.fail("the robot is not on the field");
    }
    if (needsBall() && situation.world().ball().isEmpty()) {
      return context.fail("no ball has been seen");
    }
    return play(robot.get());
  }

  /** Says what the robot should do in this cycle, and returns RUNNING. */
  protected final Status intend(Robot robot, Intent intent) {
    situation.team().intend(robot.id(), intent);
    return Status.RUNNING;
  }
}
