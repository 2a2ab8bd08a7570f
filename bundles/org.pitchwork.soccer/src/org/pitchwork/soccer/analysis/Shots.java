package org.pitchwork.soccer.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;

/** Rates shots by the widest gap that the opponents cannot close while the ball is on its way. */
public final class Shots {
  private static final double SHOT_SPEED = 5.5;
  private static final double REACTION = 0.12;
  private static final double DEFENDER_ACCELERATION = 1.6;
  private static final double POST_MARGIN = 0.04;
  private static final double HALF_RATED_OPENING = 0.09;
  private static final double SAME_GAP_BONUS = 1.4;

  /** Seconds before a shot from which team-mates are foreseen, and by which that may be wrong. */
  private static final double FORESIGHT = 0.5;

  private static final double DOUBT = 0.03;

  /** A stretch of their goal line, by y. */
  private record Span(double low, double high) {}

  private Shots() {}

  /** Returns the best shot from a point. */
  public static Shot from(Situation situation, Vec2 origin) {
    return from(situation, origin, Double.NaN);
  }

  /** Returns the best shot, favouring the gap that holds the y which was aimed at before. */
  public static Shot from(Situation situation, Vec2 origin, double formerAim) {
    return from(situation, origin, formerAim, List.of());
  }

  /** Returns the same for a robot that is about to shoot, past where its team-mates are running. */
  public static Shot by(Situation situation, Robot shooter, Vec2 origin, double formerAim) {
    double wait =
        situation.ballComesTo(shooter)
            ? situation.ball().position().distanceTo(origin) / situation.ball().speed()
            : 0;
    var runs = new ArrayList<Segment>();
    for (Robot mate : situation.world().ours()) {
      if (mate.id() != shooter.id() && wait < FORESIGHT) {
        Vec2 velocity = mate.velocity().linear();
        Vec2 there =
            mate.position()
                .plus(velocity.times(wait + mate.position().distanceTo(origin) / SHOT_SPEED));
        runs.add(
            new Segment(there.minus(velocity.times(DOUBT)), there.plus(velocity.times(DOUBT))));
      }
    }
    return from(situation, origin, formerAim, runs);
  }

  private static Shot from(
      Situation situation, Vec2 origin, double formerAim, List<Segment> mates) {
    Vec2 goal = situation.field().theirGoal();
    double post = situation.field().goalWidth() / 2 - POST_MARGIN;
    double depth = goal.x() - origin.x();
    Shot best = new Shot(goal, 0, 0);
    if (depth < POST_MARGIN) {
      return best;
    }
    double bestWorth = 0;
    double low = -post;
    for (Span shadow : shadows(situation, origin, post, mates)) {
      double high = Math.min(post, shadow.low());
      if (high > low) {
        Vec2 toLow = new Vec2(depth, low - origin.y());
        Vec2 toHigh = new Vec2(depth, high - origin.y());
        double opening = toLow.cross(toHigh) / (toLow.length() * toHigh.length());
        double worth = opening * (low <= formerAim && formerAim <= high ? SAME_GAP_BONUS : 1);
        if (worth > bestWorth) {
          bestWorth = worth;
          double share = toLow.length() / (toLow.length() + toHigh.length());
          Vec2 target = new Vec2(goal.x(), low + share * (high - low));
          best = new Shot(target, opening, opening / (opening + HALF_RATED_OPENING));
        }
      }
      low = Math.max(low, shadow.high());
    }
    return best;
  }

  /** Returns what each robot covers, in order, and last all that lies beyond the far post. */
  private static List<Span> shadows(
      Situation situation, Vec2 origin, double post, List<Segment> mates) {
    double depth = situation.field().theirGoal().x() - origin.x();
    var shadows = new ArrayList<Span>();
    for (Robot opponent : situation.opponents()) {
      Vec2 way = opponent.position().minus(origin);
      if (way.x() > 0) {
        double moving = Math.max(0, way.length() / SHOT_SPEED - REACTION);
        double reach =
            situation.spec().radius() + Ball.RADIUS + DEFENDER_ACCELERATION * moving * moving / 2;
        shadows.add(shadow(origin, depth, way, reach));
      }
    }
    for (Segment run : mates) {
      Vec2 way = run.from().interpolate(run.to(), 0.5).minus(origin);
      if (way.x() > 0) {
        double across = Math.abs(way.withLength(1).cross(run.to().minus(run.from()))) / 2;
        shadows.add(shadow(origin, depth, way, situation.spec().radius() + Ball.RADIUS + across));
      }
    }
    shadows.add(new Span(post, Double.POSITIVE_INFINITY));
    shadows.sort(Comparator.comparingDouble(Span::low));
    return shadows;
  }

  private static Span shadow(Vec2 origin, double depth, Vec2 way, double reach) {
    Vec2 aside = way.left().withLength(reach);
    return new Span(
        origin.y() + depth * slope(way.minus(aside)), origin.y() + depth * slope(way.plus(aside)));
  }

  private static double slope(Vec2 ray) {
    return ray.y() / Math.max(1e-6, ray.x());
  }
}
