package org.pitchwork.ui.session;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.vision.GoalOrder;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Setup;

/** The goals that the user gives to a mobile base that runs live, in vision's axes. */
public final class Dispatcher {
  private final Session session;

  public Dispatcher(Session session) {
    this.session = session;
  }

  /** Tells whether a base runs now, and the view shows the present. */
  public boolean isAtWork() {
    return session.mode() == Mode.LIVE
        && session.cursor().isFollowing()
        && isBase(session.setup().setup());
  }

  /** Tells whether a setup is a mobile base's, rather than a team's. */
  static boolean isBase(Setup setup) {
    return setup.choice(Slot.TRACKER).id().equals("base");
  }

  /** Gives a goal, after those that stand or in their place. */
  public void send(Pose goal, boolean append) {
    order(new GoalOrder(List.of(goal), append));
  }

  /** A click on the robot cancels its goals; any other is a goal with the heading that it has. */
  public void click(Vec2 point, boolean append) {
    Optional<Pose> robot = session.cursor().shown().robots().stream().findFirst().map(Robot::pose);
    double radius = session.setup().setup().robot().radius();
    if (robot.filter(it -> it.position().distanceTo(point) <= radius).isPresent()) {
      order(GoalOrder.CANCEL);
    } else {
      send(new Pose(point, robot.map(Pose::heading).orElse(Rotation.ZERO)), append);
    }
  }

  private void order(GoalOrder order) {
    session.onControlThread(
        backstage -> backstage.teams().values().forEach(team -> team.order(order)));
  }
}
