package org.pitchwork.soccer.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;

/** Rates shots by the widest gap that the opponents cannot close while the ball is on its way. */
public final class Shots {
  private static final double SHOT_SPEED = 5.5;
  private static final double REACTION = 0.12;
  private static final double DEFENDER_ACCELERATION = 1.6;
  private static final double POST_MARGIN = 0.04;
  private static final double HALF_RATED_OPENING = 0.09;
  private static final double SAME_GAP_BONUS = 1.4;

  /** A stretch of their goal line, by y. */
  private record Span(double low, double high) {}

  private Shots() {}

  /** Returns the best shot from a point. */
  public static Shot from(Situation situation, Vec2 origin) {
    return from(situation, origin, Double.NaN);
  }

  /** Returns the best shot, favouring the gap that holds the y which was aimed at before. */
  public static Shot from(Situation situation, Vec2 origin, double formerAim) {
    Vec2 goal = situation.field().theirGoal();
    double post = situation.field().goalWidth() / 2 - POST_MARGIN;
    double depth = goal.x() - origin.x();
    Shot best = new Shot(goal, 0, 0);
    if (depth < POST_MARGIN) {
      return best;
    }
    double bestWorth = 0;
    double low = -post;
    for (Span shadow : shadows(situation, origin, post)) {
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

  /** Returns what each opponent covers, in order, and last all that lies beyond the far post. */
  private static List<Span> shadows(Situation situation, Vec2 origin, double post) {
    double depth = situation.field().theirGoal().x() - origin.x();
    var shadows = new ArrayList<Span>();
    for (Robot opponent : situation.opponents()) {
      Vec2 way = opponent.position().minus(origin);
      if (way.x() > 0) {
        double moving = Math.max(0, way.length() / SHOT_SPEED - REACTION);
        double reach =
            situation.spec().radius() + Ball.RADIUS + DEFENDER_ACCELERATION * moving * moving / 2;
        Vec2 aside = way.left().withLength(reach);
        shadows.add(
            new Span(
                origin.y() + depth * slope(way.minus(aside)),
                origin.y() + depth * slope(way.plus(aside))));
      }
    }
    shadows.add(new Span(post, Double.POSITIVE_INFINITY));
    shadows.sort(Comparator.comparingDouble(Span::low));
    return shadows;
  }

  private static double slope(Vec2 ray) {
    return ray.y() / Math.max(1e-6, ray.x());
  }
}
