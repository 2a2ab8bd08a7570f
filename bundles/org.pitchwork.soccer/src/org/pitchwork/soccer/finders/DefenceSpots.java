package org.pitchwork.soccer.finders;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.GoalCover;
import org.pitchwork.soccer.analysis.Ramp;
import org.pitchwork.soccer.analysis.Situation;
import org.pitchwork.soccer.analysis.Threats;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.roles.Roles;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Output;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** The nodes that find where a defender is needed, and fail where none is. */
public final class DefenceSpots {
  private static final Port<String> TITLE =
      Port.input("title", PortType.STRING, "The title of the roles that make up the wall.")
          .withDefault("wall");
  private static final Port<Double> MIN_THREAT =
      Port.input(
              "min_threat",
              PortType.DOUBLE,
              "Fails below this: 1 is a tap-in, and the halfway line in Division B about 0.2.")
          .withDefault("0");
  private static final Port<Vec2> PACE =
      Port.output("pace", Ports.POINT, "How the spot moves, in m/s.");

  public static final List<NodeType> TYPES =
      List.of(
          NodeType.action(
              "FindWallSpot",
              "Finds a place in the wall along our defense area, between the ball and the goal. The middle is left to a role with the title `guard`.",
              DefenceSpots::inWall,
              Ports.RANK,
              TITLE,
              MIN_THREAT,
              Ports.SPOT),
          NodeType.action(
              "FindMarkingSpot",
              "Finds where to block the one-touch shot of the opponent with that rank among the threats to our goal. Fails if there are fewer.",
              DefenceSpots::marking,
              Ports.RANK,
              Spots.DISTANCE,
              MIN_THREAT,
              Ports.SPOT,
              PACE),
          NodeType.action(
              "FindStealingSpot",
              "Finds the spot before an opponent that keeps the ball with its back to our goal. Fails if none has done so for a moment.",
              DefenceSpots::stealing,
              Ports.SPOT));

  private static final String GUARD = "guard";

  /** Seconds over which a spot's velocity is measured. */
  private static final double MOMENT = 0.1;

  private static final double SHIELDED_FOR = 0.6;

  private DefenceSpots() {}

  private static Node inWall(NodeContext context) {
    Situation situation = Situation.of(context);
    Roles roles = Roles.of(context);
    Threats threats = Threats.of(context);
    Input<Integer> rank = context.input(Ports.RANK);
    Input<String> title = context.input(TITLE);
    Output<Vec2> spot = context.output(Ports.SPOT);
    Input<Double> least = context.input(MIN_THREAT);
    var bar = new Bar(situation);
    return () -> {
      Field field = situation.field();
      Vec2 ball = situation.race().threat();
      if (!bar.isReached(threats.ofShot(ball), least.get())) {
        return context.fail("the ball is no threat");
      }
      int size = Math.max(rank.get(), roles.count(title.get()));
      int place = Ports.index(rank) - size / 2;
      // A guard has the middle, and the wall stands on both its sides.
      boolean guard = title.get().equals(GUARD);
      boolean split = !guard && roles.count(GUARD) > 0;
      double slots = split ? place + (place < 0 ? 0 : 1) : Ports.index(rank) - (size - 1) / 2.0;
      // One alone takes the near post, and leaves the keeper the side that a cross would go to.
      double near =
          size == 1 && !guard && !split ? Ramp.within(ball.y() / 4, situation.spec().radius()) : 0;
      Vec2 threat =
          field.ourDefenseArea().contains(ball)
              ? new Vec2(field.ourDefenseArea().maxX(), ball.y())
              : ball;
      spot.set(
          GoalCover.wallSpot(
              field,
              situation.spec().radius(),
              threat,
              GoalCover.wallSpacing(situation) * slots + near));
      return Status.SUCCESS;
    };
  }

  private static Node marking(NodeContext context) {
    Situation situation = Situation.of(context);
    Threats threats = Threats.of(context);
    Input<Integer> rank = context.input(Ports.RANK);
    Input<Double> distance = context.input(Spots.DISTANCE);
    Output<Vec2> spot = context.output(Ports.SPOT);
    Output<Vec2> pace = context.output(PACE);
    Layer layer = situation.team().layer("soccer/threats");
    Input<Double> least = context.input(MIN_THREAT);
    var bar = new Bar(situation);
    return () -> {
      int index = Ports.index(rank);
      if (index >= threats.ranked().size()
          || !bar.isReached(threats.ranked().get(index).rating(), least.get())) {
        return context.fail("too few opponents are a threat");
      }
      Threats.Threat threat = threats.ranked().get(index);
      Vec2 run = threat.velocity();
      Vec2 at = threat.position().plus(run.times(situation.style().markingLead()));
      Vec2 now = GoalCover.markingSpot(situation, at, distance.get());
      Vec2 soon = GoalCover.markingSpot(situation, at.plus(run.times(MOMENT)), distance.get());
      spot.set(now);
      pace.set(soon.minus(now).times(1 / MOMENT).limited(run.length()));
      layer.arrow(at, situation.field().ourGoal(), Color.ORANGE.withOpacity(threat.rating()));
      return Status.SUCCESS;
    };
  }

  private static Node stealing(NodeContext context) {
    Situation situation = Situation.of(context);
    Output<Vec2> spot = context.output(Ports.SPOT);
    var bar = new Bar(situation);
    return () -> {
      Vec2 ball = situation.ball().position();
      Vec2 toGoal = situation.field().ourGoal().minus(ball).withLength(1);
      Optional<Vec2> front =
          situation.race().theirHolder().map(holder -> Vec2.polar(1, holder.pose().heading()));
      boolean shielded =
          situation.game().phase() == Phase.RUNNING
              && situation.stuckFor() > SHIELDED_FOR
              && !situation.ballRestsIn(situation.field().theirDefenseArea())
              && front.filter(way -> way.dot(toGoal) < 0.3).isPresent();
      spot.set(ball.plus(front.orElse(Vec2.ZERO).times(3 * situation.spec().radius())));
      return bar.holds(shielded) ? Status.SUCCESS : context.fail("nobody shields the ball");
    };
  }

  /** A reason for a role counts for a while after it has gone, so that roles do not flicker. */
  private static final class Bar {
    private static final double LINGER = 0.7;
    private static final double KEPT_SHARE = 0.75;

    private final Situation situation;
    private double reachedAt = Double.NEGATIVE_INFINITY;

    Bar(Situation situation) {
      this.situation = situation;
    }

    boolean isReached(double threat, double least) {
      return holds(threat >= least * (holds(false) ? KEPT_SHARE : 1));
    }

    boolean holds(boolean reason) {
      reachedAt = reason ? situation.time() : reachedAt;
      return situation.time() - reachedAt < LINGER;
    }
  }
}
