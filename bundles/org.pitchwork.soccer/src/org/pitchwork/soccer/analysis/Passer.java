package org.pitchwork.soccer.analysis;

import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;

/**
 * Rates the passes of one robot in one cycle.
 *
 * @param patient whether it may still wait for a receiver
 */
record Passer(Situation situation, FreeSpace space, Stance stance, boolean patient) {
  private static final double SHORTEST = 1.0;
  private static final double SHORTEST_CHIP = 1.7;
  private static final double LONGEST_CHIP = 5.5;
  private static final double LEAST_SAFETY = 0.2;
  private static final double RETURN_PASS_SHARE = 0.8;
  private static final double MATE_FORESIGHT = 0.4;

  /** The share of a wait for the receiver that its marker uses too. */
  private static final double GIVEAWAY = 0.6;

  /**
   * The share of its worth that a pass loses with each second before the kick, free and pressed.
   */
  private static final double DECAY = 0.25;

  private static final double PRESSED_DECAY = 1.2;

  /** In m/s²; a weaker dribbler makes it less worth while to keep the ball. */
  private static final double GOOD_GRIP = 3;

  /** How much more than the stopped ball a one-touch pass must be worth. */
  private static final double RELAY_PREMIUM = 1.1;

  /**
   * Returns a pass with its rating, or null if it cannot be played; one that is lined up may be a
   * little late.
   */
  @Nullable Pass rated(Robot mate, Vec2 target, boolean chip, boolean linedUp) {
    Vec2 origin = stance.origin();
    double distance = origin.distanceTo(target);
    if (distance < (chip ? SHORTEST_CHIP : SHORTEST)
        || (chip
            && (distance > LONGEST_CHIP
                || stance.oneTouch()
                || !situation.equipment().chipKicker()))
        || (stance.oneTouch() && stance.angleTo(target) > situation.touch().widest())
        || !space.isOpenToPlay(target)
        || !isClearOfMates(stance.robot(), mate, new Segment(origin, target))) {
      return null;
    }
    boolean cross = PassRating.isCross(situation, origin, target);
    double speed = PassRating.speed(situation, cross);
    Ball ball = PassRating.ballOf(situation, origin, target, speed, chip);
    double flight = ball.timeToTravel(distance);
    double delay = stance.delay(target);
    double late = Math.max(0, situation.timeToReceive(mate, origin, target) - flight - delay);
    if (!Double.isFinite(flight) || (!mayWait(target) && late > (linedUp ? 0.1 : 0))) {
      return null;
    }
    double safety = PassRating.safety(situation, ball, target, delay + late);
    if (safety < LEAST_SAFETY) {
      return null;
    }
    double worth =
        PassRating.worth(situation, origin, target, flight + GIVEAWAY * late, cross)
            * (situation.passes().hasJustPassed(mate.id()) && !cross ? RETURN_PASS_SHARE : 1)
            / (1 + decay() * (delay - stance.time() + late));
    double loss = PassRating.costOfLosing(situation, origin.interpolate(target, 0.5));
    return new Pass(mate.id(), target, chip, speed, safety, safety * worth - (1 - safety) * loss);
  }

  /**
   * Tells whether the kick can wait for the receiver, which may not cross the line at a kick-off.
   */
  private boolean mayWait(Vec2 target) {
    GameState game = situation.game();
    return !stance.oneTouch() && patient && (game.phase() != Phase.KICKOFF || target.x() < 0);
  }

  private double decay() {
    double pressed =
        situation.game().phase() == Phase.RUNNING && !situation.isKeeper(stance.robot())
            ? Ramp.of(situation.pressureIn(stance.origin()) - stance.time(), 1, 0.2)
            : 0;
    return DECAY + PRESSED_DECAY * pressed;
  }

  /** Tells whether neither a third robot of ours, nor our own goal, is in the way. */
  private boolean isClearOfMates(Robot passer, Robot mate, Segment lane) {
    for (Robot other : situation.world().ours()) {
      var run =
          new Segment(
              other.position(),
              other.position().plus(other.velocity().linear().times(MATE_FORESIGHT)));
      if (other.id() != passer.id()
          && other.id() != mate.id()
          && lane.distanceTo(run) < situation.spec().radius() + 2 * Ball.RADIUS) {
        return false;
      }
    }
    Rectangle area = situation.field().ourDefenseArea();
    return situation.isKeeper(passer)
        || Math.min(lane.from().x(), lane.to().x()) > area.maxX()
        || area.distanceTo(lane) > 0;
  }

  /** A robot may carry the ball on, so its pass must gain something. */
  double worthOfKeeping() {
    if (situation.game().phase() != Phase.RUNNING || situation.isKeeper(stance.robot())) {
      return 0;
    }
    double lead = situation.pressureIn(stance.origin()) - stance.time();
    double worth = PassRating.worthOfHolding(situation, stance.origin(), lead);
    return stance.oneTouch()
        ? RELAY_PREMIUM * worth
        : worth
            * Ramp.of(situation.equipment().grip(), 0, GOOD_GRIP)
            * Ramp.of(lead, -0.3, 0.9)
            * Ramp.of(situation.stuckFor(), 3, 0.5);
  }
}
