package org.pitchwork.soccer.analysis;

import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;

/** How likely a pass is to arrive, and what the ball is worth where it does. */
final class PassRating {
  /** How many points of the ball's way an opponent is tried at, beside the nearest. */
  private static final int POINTS = 6;

  /** Metres before the target from which the receiver's body keeps opponents off the ball. */
  private static final double SHIELDED = 0.2;

  /** The chances that a flat pass and a chip get to the receiver when nobody is near. */
  private static final double CLEAN_PASS = 0.96;

  private static final double CLEAN_CHIP = 0.85;
  private static final double PASS_LUCK = 3.5;
  private static final double CHIP_LUCK = 2;
  private static final double ROBOT_HEIGHT = 0.17;

  /** Seconds for which an opponent keeps its velocity. */
  private static final double COASTING = 0.25;

  /** Metres by which any opponent may be elsewhere, and the same as a share of its foreseen way. */
  private static final double DOUBT = 0.02;

  private static final double WAY_DOUBT = 0.4;

  /** An opponent must brake to take a pass, so it makes only this share of a lunge. */
  private static final double STOPPING_SHARE = 0.8;

  /** What the ball is worth with an opponent at it, as a share of the ball with room. */
  private static final double HEMMED_IN = 0.55;

  /** Metres beyond the depth of their area within which a shot counts. */
  private static final double RANGE = 2.3;

  /** Seconds that it takes to stop a pass. */
  private static final double STOPPING = 0.15;

  private PassRating() {}

  /**
   * Returns the m/s at which a flat pass should arrive. Kickers that take few angles take less
   * speed.
   */
  static double speed(Situation situation, boolean cross) {
    double plain = situation.equipment().passSpeed();
    double widest = situation.style().widestTouch();
    return cross
        ? plain
            + (situation.style().crossSpeed() - plain)
                * Ramp.of(situation.touch().widest(), widest / 2, widest + 1e-3)
        : plain;
  }

  /** Returns the ball of a pass as it leaves; {@code speed} is that at which a flat one arrives. */
  static Ball ballOf(Situation situation, Vec2 from, Vec2 to, double speed, boolean chip) {
    BallModel model = situation.ball().model();
    return Kicks.launched(model, from, to, Kicks.pass(model, from.distanceTo(to), speed, chip));
  }

  /**
   * Returns the chance that a pass of some safety arrives. Opponents reach fewer passes than they
   * could; the odds are fitted to what came of ours.
   */
  static double chance(double safety, boolean chip) {
    double clean = chip ? CLEAN_CHIP : CLEAN_PASS;
    double odds = (chip ? CHIP_LUCK : PASS_LUCK) * safety / Math.max(1e-9, clean - safety);
    return CLEAN_PASS * odds / (1 + odds);
  }

  /**
   * Returns the chance that a ball which is kicked in {@code wait} seconds gets to a point, if
   * every opponent goes for it.
   */
  static double safety(Situation situation, Ball kicked, Vec2 to, double wait) {
    var lane = new Segment(kicked.position(), to);
    double length = lane.length();
    double open = Math.max(0, length - SHIELDED);
    double[] times = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      times[i] = timeInReach(situation, kicked, open * (i + 1) / POINTS);
    }
    double furthest =
        run(situation, situation.style().keeperAcceleration(), kicked.timeToTravel(length));
    double chance = kicked.isFlying() ? CLEAN_CHIP : CLEAN_PASS;
    for (Robot opponent : situation.opponents()) {
      Vec2 at =
          opponent.position().plus(opponent.velocity().linear().times(Math.min(wait, COASTING)));
      Vec2 nearest = lane.nearestTo(at);
      if (nearest.distanceTo(at) > 2 * furthest + 1) {
        continue;
      }
      Vec2 velocity = opponent.velocity().linear().times(Ramp.of(wait, 2 * COASTING, 0));
      double along = Math.min(open, nearest.distanceTo(lane.from()));
      double least =
          along > 0
              ? margin(
                  situation,
                  at,
                  velocity,
                  lane.from().towards(to, along),
                  timeInReach(situation, kicked, along))
              : Double.POSITIVE_INFINITY;
      for (int i = 0; i < POINTS; i++) {
        Vec2 point = lane.from().interpolate(to, open / length * (i + 1) / POINTS);
        least = Math.min(least, margin(situation, at, velocity, point, times[i]));
      }
      chance *= Ramp.chance(least, 1);
    }
    return chance;
  }

  /** Returns when the ball has gone a distance, or NaN if it is then over a robot's head. */
  private static double timeInReach(Situation situation, Ball kicked, double distance) {
    if (kicked.isFlying()) {
      double hop = kicked.speed() * kicked.timeToLand();
      double edge = Math.min(distance, hop - distance) - situation.spec().radius();
      if (edge > 0 && edge * (1 - edge / hop) * kicked.climb() / kicked.speed() > ROBOT_HEIGHT) {
        return Double.NaN;
      }
    }
    return kicked.timeToTravel(distance);
  }

  /** Returns by how many of its doubts an opponent falls short of the ball at a point. */
  private static double margin(
      Situation situation, Vec2 at, Vec2 velocity, Vec2 point, double time) {
    Rectangle area = situation.field().theirDefenseArea();
    boolean keeper = area.contains(at);
    if (Double.isNaN(time) || keeper != area.contains(point)) {
      return Double.POSITIVE_INFINITY;
    }
    Style style = situation.style();
    double run =
        STOPPING_SHARE
            * run(
                situation,
                keeper ? style.keeperAcceleration() : style.opponentAcceleration(),
                time);
    double gap = at.plus(velocity.times(Math.min(time, 2 * COASTING))).distanceTo(point);
    return (gap - situation.spec().radius() - Ball.RADIUS - run) / (DOUBT + WAY_DOUBT * run);
  }

  /** Returns the metres that an opponent covers from standing, so many seconds after a kick. */
  private static double run(Situation situation, double acceleration, double time) {
    double moving = Math.max(0, Math.min(5, time) - situation.style().reaction());
    double speeding = Math.min(moving, situation.spec().limits().speed() / acceleration);
    return acceleration * speeding * (moving - speeding / 2);
  }

  /** Tells whether a pass could be shot at their goal as it comes. */
  static boolean isCross(Situation situation, Vec2 from, Vec2 to) {
    Vec2 toGoal = situation.field().theirGoal().minus(to);
    return toGoal.length() < situation.field().defenseDepth() + RANGE
        && from.minus(to).withLength(1).dot(toGoal.withLength(1))
            > Math.cos(situation.touch().widest());
  }

  /**
   * Returns the chance of a goal that it is worth to get the ball at a point.
   *
   * @param warning seconds for which the opponents know where the ball will be
   * @param oneTouch whether it can be shot as it comes
   */
  static double worth(Situation situation, Vec2 from, Vec2 to, double warning, boolean oneTouch) {
    double held = worthOfHolding(situation, to, situation.pressureIn(to) - warning);
    Vec2 toGoal = situation.field().theirGoal().minus(to);
    if (toGoal.length() > situation.field().defenseDepth() + RANGE) {
      return held;
    }
    double turn = Math.acos(Ramp.within(from.minus(to).withLength(1).dot(toGoal.withLength(1)), 1));
    Shots shots =
        oneTouch
            ? Shots.afterPass(situation, from, to, warning)
            : Shots.from(situation, to, warning + STOPPING + turn / Stance.TURN_RATE);
    return held + (1 - held) * shots.glance().rating();
  }

  /** Returns the worth of the ball at a point, {@code lead} seconds before an opponent is there. */
  static double worthOfHolding(Situation situation, Vec2 point, double lead) {
    double room = HEMMED_IN + (1 - HEMMED_IN) * Ramp.of(lead, -0.2, 0.7);
    return room
        * situation.style().groundWorth()
        * nearness(situation.field(), point, situation.field().theirGoal());
  }

  /** Returns the chance of a goal against us that it costs to lose the ball at a point. */
  static double costOfLosing(Situation situation, Vec2 point) {
    double near = nearness(situation.field(), point, situation.field().ourGoal());
    return situation.style().lossCost() * near * near;
  }

  private static double nearness(Field field, Vec2 point, Vec2 goal) {
    double advance = Ramp.of(point.distanceTo(goal), field.length(), field.defenseDepth() + 1);
    return 0.1 + 0.9 * advance * advance;
  }
}
