package org.pitchwork.soccer.finders;

import java.util.List;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Kicks;
import org.pitchwork.soccer.analysis.Ramp;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Output;
import org.pitchwork.tree.Status;

/** Looks for somewhere to put the ball when there is neither shot nor pass. */
public final class FindClearance extends RobotNode {
  public static final NodeType TYPE =
      NodeType.action(
          "FindClearance",
          "Finds where to chip the ball so that it gets past the nearest robots, goes up the field"
              + " and stays in.",
          FindClearance::new,
          Ports.ROBOT,
          Ports.FOUND_TARGET);

  private static final double[] HOPS = {0.7, 1.3};
  private static final int WAYS = 7;
  private static final double STEP = 0.3;

  /** Metres from the kick within which a chip is still too low to clear a robot. */
  private static final double RISE = 0.3;

  private final Output<Vec2> target;

  private FindClearance(NodeContext context) {
    super(context);
    target = context.output(Ports.FOUND_TARGET);
  }

  @Override
  protected Status play(Robot robot) {
    Vec2 origin = situation.race().kickPoint(robot);
    Vec2 best = origin;
    double bestWorth = Double.NEGATIVE_INFINITY;
    for (int i = -WAYS; i <= WAYS; i++) {
      for (double hop : HOPS) {
        Vec2 landing = origin.plus(Vec2.polar(hop, Rotation.of(i * STEP)));
        double worth = worth(robot, origin, landing);
        if (worth > bestWorth) {
          bestWorth = worth;
          best = landing;
        }
      }
    }
    target.set(best);
    return Status.SUCCESS;
  }

  /** In metres gained; favouring the way that the robot faces also makes the choice sticky. */
  private double worth(Robot robot, Vec2 origin, Vec2 landing) {
    Field field = situation.field();
    Vec2 rest =
        Kicks.launched(
                situation.ball().model(),
                origin,
                landing,
                Kicks.lifted(situation.equipment(), origin.distanceTo(landing)))
            .restingPoint();
    double worth =
        -0.5 * rest.distanceTo(field.theirGoal().minus(new Vec2(2 * field.defenseDepth(), 0)));
    worth -= 3 * Ramp.of(field.playingArea().distanceTo(rest), -0.4, 0.4);
    worth -= field.theirDefenseArea().contains(rest) ? 1 : 0;
    worth -= 0.8 * Math.abs(robot.pose().heading().turnTo(landing.minus(origin).direction()));
    var rising =
        new Segment(
            origin, situation.equipment().chipKicker() ? origin.towards(landing, RISE) : rest);
    for (List<Robot> team : List.of(situation.opponents(), situation.world().ours())) {
      for (Robot other : team) {
        double room = rising.distanceTo(other.position()) - situation.spec().radius();
        boolean ahead = other.position().minus(origin).dot(landing.minus(origin)) > 0;
        worth -= ahead && !other.equals(robot) ? 4 * Ramp.of(room, 0.05, -0.05) : 0;
      }
    }
    return worth;
  }
}
