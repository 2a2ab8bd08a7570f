package org.pitchwork.soccer.analysis;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;

/**
 * Rates shots by the chance that they score. The opponents make for the ball's line from when they
 * can tell where the shot will come from, and lunge once it is off.
 */
public final class Shots {
  /**
   * How many points on each side of the goal's middle are tried for a kick, and for a mere look.
   */
  private static final int FINE_AIMS = 9;

  private static final int COARSE_AIMS = 3;

  /** The chance that a shot at an open goal is struck as planned. */
  private static final double CLEAN_STRIKE = 0.92;

  private static final double SAME_AIM_BONUS = 0.3;

  /** Metres by which any robot may be elsewhere, and the same as a share of its foreseen way. */
  private static final double DOUBT = 0.01;

  private static final double WAY_DOUBT = 0.12;

  /** Seconds for which a robot that has no warning keeps its velocity. */
  private static final double COASTING = 0.45;

  /** A robot that must stop on a line gets there as if it had this share of its acceleration. */
  private static final double STOPPING_SHARE = 0.7;

  /** Metres by which a keeper comes out to a shot from the edge of its area. */
  private static final double SMOTHERING = 0.25;

  /** Seconds before a shot from which team-mates are foreseen. */
  private static final double FORESIGHT = 0.5;

  /** A one-touch aim may move by SWING t² metres until STEADY seconds before, and little after. */
  private static final double SWING = 10;

  private static final double STEADY = 0.2;
  private static final double LAST_CORRECTION = 0.05;

  /** A robot as the ball passes it. The way leads from the kick to it; all is in metres. */
  private record Blocker(Vec2 way, double reach, double doubt) {}

  private final Situation situation;
  private final Vec2 origin;
  private final Ball ball;
  private final double error;

  /** The unit vector to where the ball of a one-touch shot comes from; else zero. */
  private final Vec2 feed;

  private double leeway = Double.POSITIVE_INFINITY;
  private final List<Blocker> blockers = new ArrayList<>();

  private Shots(Situation situation, Vec2 origin, double warning, Vec2 feed) {
    this.feed = feed;
    this.situation = situation;
    this.origin = origin;
    ball =
        Kicks.launched(situation.ball().model(), origin, situation.field().theirGoal(), Kicks.SHOT);
    error = situation.style().aimError() * (1 + feed.length());
    for (Robot opponent : situation.opponents()) {
      foresee(opponent, warning);
    }
  }

  /**
   * Returns the shots from a point that the opponents have {@code warning} seconds to prepare for.
   */
  public static Shots from(Situation situation, Vec2 origin, double warning) {
    return new Shots(situation, origin, warning, Vec2.ZERO);
  }

  /** Returns the same for one touch at a pass from another point. */
  static Shots afterPass(Situation situation, Vec2 passer, Vec2 origin, double warning) {
    return new Shots(situation, origin, warning, passer.minus(origin).withLength(1));
  }

  /** Returns the shots of a robot that is about to kick, past where its team-mates are running. */
  public static Shots by(Situation situation, Stance stance) {
    double wait = stance.delay(situation.field().theirGoal());
    var shots =
        new Shots(situation, stance.origin(), wait, stance.oneTouch() ? stance.ahead() : Vec2.ZERO);
    if (stance.oneTouch()) {
      shots.leeway = SWING * Math.pow(Math.max(0, wait - STEADY), 2) + LAST_CORRECTION * wait;
    }
    for (Robot mate : situation.world().ours()) {
      if (mate.id() != stance.robot().id() && wait < FORESIGHT) {
        Vec2 run = mate.velocity().linear().times(wait + shots.flightTo(mate.position()));
        shots.add(mate.position().plus(run), 0, run.length() / 2);
      }
    }
    return shots;
  }

  /** Returns roughly the best shot. */
  public Shot glance() {
    return best(COARSE_AIMS, Double.NaN);
  }

  /** Returns the best shot, favouring the y that was aimed at before unless that is NaN. */
  public Shot best(double formerAim) {
    return best(FINE_AIMS, formerAim);
  }

  private Shot best(int aims, double formerAim) {
    Field field = situation.field();
    double widest =
        field.goalWidth() / 2 - Ball.RADIUS - error * origin.distanceTo(field.theirGoal()) / 2;
    var best = new Shot(field.theirGoal(), 0);
    double bestWorth = 0;
    for (int i = -aims; i <= aims; i++) {
      double y = Math.max(0, widest) * i / aims;
      y = Double.isNaN(formerAim) ? y : formerAim + Ramp.within(y - formerAim, leeway);
      double chance = chance(y);
      double near =
          Double.isNaN(formerAim) ? 0 : Ramp.of(Math.abs(y - formerAim), field.goalWidth() / 2, 0);
      double worth = chance * (1 + SAME_AIM_BONUS * near);
      if (worth > bestWorth) {
        bestWorth = worth;
        best = new Shot(new Vec2(field.length() / 2, y), chance);
      }
    }
    return best;
  }

  /** Returns the chance of a shot that is aimed at this y of their goal line. */
  public double chance(double y) {
    Field field = situation.field();
    var way = new Vec2(field.length() / 2 - origin.x(), y - origin.y());
    if (way.x() <= 0) {
      return 0;
    }
    double length = way.length();
    Vec2 ahead = way.times(1 / length);
    double half = field.goalWidth() / 2;
    double chance =
        CLEAN_STRIKE
            * Ramp.chance((half - y) * ahead.x() - Ball.RADIUS, error * length)
            * Ramp.chance((half + y) * ahead.x() - Ball.RADIUS, error * length);
    if (feed.length() > 0) {
      chance *= situation.touch().chance(feed.dot(ahead));
    }
    for (Blocker blocker : blockers) {
      if (blocker.way().dot(ahead) > 0) {
        chance *=
            Ramp.chance(Math.abs(blocker.way().cross(ahead)) - blocker.reach(), blocker.doubt());
      }
    }
    return chance;
  }

  private void foresee(Robot opponent, double warning) {
    Style style = situation.style();
    Field field = situation.field();
    boolean keeper = field.theirDefenseArea().contains(opponent.position());
    double acceleration = keeper ? style.keeperAcceleration() : style.opponentAcceleration();
    Vec2 from = opponent.position();
    Vec2 velocity = opponent.velocity().linear();
    Vec2 end =
        keeper
            ? field.theirGoal()
            : GoalCover.edgeOfTheirArea(field, situation.spec().radius(), origin);
    Vec2 post =
        new Segment(origin.towards(end, 2 * situation.spec().radius()), end).nearestTo(from);
    if (keeper) {
      post =
          post.towards(
              origin,
              SMOTHERING
                  * Ramp.of(field.theirDefenseArea().distanceTo(origin), 1, 0.3)
                  * Ramp.of(post.distanceTo(origin), 0.5, 1));
    }
    double flight = flightTo(post);
    Vec2 at = from.plus(velocity.times(Math.min(COASTING, warning + flight)));
    double alert = Math.max(0, warning - style.reaction());
    Vec2 toPost = post.minus(from).withLength(1);
    double run =
        velocity.dot(toPost) * (warning + flight)
            + STOPPING_SHARE * acceleration * alert * (alert / 2 + flight);
    double gone =
        Math.min(
            Math.min(run, from.distanceTo(post)),
            situation.spec().limits().speed() * (warning + flight));
    at =
        at.interpolate(
            from.plus(toPost.times(gone)), Ramp.of(warning, 0, 2 * style.reaction() + 0.1));
    double lunging = Math.max(0, flight - style.reaction());
    double lunge = acceleration * lunging * lunging / 2;
    // One that has time to spare is sure to be there.
    double unsure = Math.max(0, at.distanceTo(from) - Math.max(0, run - from.distanceTo(post)));
    add(at, lunge, (lunge + unsure) * (1 + Ramp.of(warning, 0, COASTING)));
  }

  /**
   * Notes a robot that can go {@code lunge} metres further, after a foreseen way of {@code moved}.
   */
  private void add(Vec2 at, double lunge, double moved) {
    Vec2 way = at.minus(origin);
    double reach = situation.spec().radius() + Ball.RADIUS + lunge;
    double doubt = DOUBT + error * way.length() + WAY_DOUBT * moved;
    double aside = new Segment(origin, situation.field().theirGoal()).distanceTo(at);
    if (aside < situation.field().goalWidth() / 2 + reach + 3 * doubt) {
      blockers.add(new Blocker(way, reach, doubt));
    }
  }

  private double flightTo(Vec2 point) {
    return Math.min(3, ball.timeToTravel(origin.distanceTo(point)));
  }
}
