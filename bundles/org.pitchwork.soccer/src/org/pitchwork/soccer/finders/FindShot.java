package org.pitchwork.soccer.finders;

import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Gauge;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Shot;
import org.pitchwork.soccer.analysis.Shots;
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

/** Looks for a gap in their goal. */
public final class FindShot extends RobotNode {
  static final Port<Double> MIN_RATING =
      Port.input("min_rating", PortType.DOUBLE, "The least rating that will do, from 0 to 1.")
          .withDefault("0");
  private static final Port<Double> RATING =
      Port.output("rating", PortType.DOUBLE, "The chance that it scores; set even on failure.");
  public static final NodeType TYPE =
      NodeType.action(
          "FindShot",
          "Finds the best shot from where the robot will meet the ball. Fails if it is rated too"
              + " low.",
          FindShot::new,
          Ports.ROBOT,
          MIN_RATING,
          Ports.FOUND_TARGET,
          RATING);

  /** A shot that has been taken up needs only this share of the least rating. */
  private static final double STICKY_SHARE = 0.6;

  private static final double REMEMBERED_FOR = 0.2;

  private final Input<Double> minRating;
  private final Output<Vec2> target;
  private final Output<Double> rating;
  private final Layer layer;
  private final Gauge slip;
  private final Gauge widest;
  private final Gauge chance;
  private double foundAt = Double.NEGATIVE_INFINITY;
  private Shot last = new Shot(Vec2.ZERO, 0);

  private FindShot(NodeContext context) {
    super(context);
    minRating = context.input(MIN_RATING);
    target = context.output(Ports.FOUND_TARGET);
    rating = context.output(RATING);
    layer = situation.team().layer("soccer/shot");
    chance = situation.team().gauge("soccer/shot chance", "");
    widest = situation.team().gauge("soccer/widest touch", "rad");
    slip = situation.team().gauge("soccer/slip", "");
  }

  @Override
  protected Status play(Robot robot) {
    boolean sticky = situation.time() - foundAt < REMEMBERED_FOR;
    if (sticky && situation.passes().isBeingKickedOn()) {
      // The ball is at the kicker, and the next frames tell nothing of the shot.
      return found(last);
    }
    Stance stance =
        situation.ballComesTo(robot)
            ? Stance.asItComes(situation, robot)
            : Stance.linedUp(situation, robot);
    Shot shot = Shots.by(situation, stance).best(sticky ? last.target().y() : Double.NaN);
    rating.set(shot.rating());
    widest.set(situation.touch().widest());
    slip.set(situation.touch().slip());
    boolean committed = sticky && stance.isCommitted();
    if (!committed && shot.rating() < minRating.get() * (sticky ? STICKY_SHARE : 1)) {
      return context.fail("the goal is covered");
    }
    layer.arrow(stance.origin(), shot.target(), Color.RED.withOpacity(0.3 + shot.rating()));
    return found(shot);
  }

  private Status found(Shot shot) {
    foundAt = situation.time();
    last = shot;
    target.set(shot.target());
    rating.set(shot.rating());
    chance.set(shot.rating());
    return Status.SUCCESS;
  }
}
