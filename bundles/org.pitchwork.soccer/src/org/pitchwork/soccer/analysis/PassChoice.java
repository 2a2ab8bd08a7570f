package org.pitchwork.soccer.analysis;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tree.NodeContext;

/**
 * Picks the best pass, and stays with it until another is clearly better. A pass may lead its
 * receiver into a run; the search for those is spread over the cycles.
 */
public final class PassChoice {
  private static final double SHORTEST = 1.0;
  private static final double SHORTEST_CHIP = 1.7;
  private static final double LONGEST_CHIP = 5.5;
  private static final double LEAST_CHANCE = 0.2;
  private static final double REMEMBERED_FOR = 0.2;
  private static final double RETURN_PASS_SHARE = 0.8;
  private static final double MATE_FORESIGHT = 0.4;

  /** Metres round a receiver within which runs are tried, and round its best run so far. */
  private static final double LONGEST_RUN = 1.5;

  private static final double NUDGE = 0.25;

  /** The share of a wait for the receiver that its marker uses too. */
  private static final double GIVEAWAY = 0.6;

  /**
   * The share of its worth that a pass loses with each second before the kick, free and pressed.
   */
  private static final double DECAY = 0.25;

  private static final double PRESSED_DECAY = 1.2;

  /** By how much the stickiness grows with each second of lining up. */
  private static final double LOYALTY = 3;

  /** Seconds after which a receiver is waited for no longer. */
  private static final double PATIENCE = 2.5;

  /** How much more than the stopped ball a one-touch pass must be worth. */
  private static final double RELAY_PREMIUM = 1.1;

  /**
   * Seconds after a pass has been given up in which no other is taken up on the way to the ball.
   */
  private static final double SECOND_THOUGHTS = 0.4;

  /** Metres from the ball of a restart within which no new pass is taken up. */
  private static final double LAST_STEP = 0.2;

  /** The same within which a pass is not changed, since a nudge would be the one touch. */
  private static final double RUN_UP = 0.135;

  private final Situation situation;
  private final FreeSpace space;
  private final RandomGenerator random;
  private final @Nullable Pass[] runs = new Pass[Robot.ID_COUNT];
  private @Nullable Pass chosen;
  private double chosenAt;
  private double linedUpAt;
  private double droppedAt = Double.NEGATIVE_INFINITY;

  private PassChoice(Situation situation, FreeSpace space, RandomGenerator random) {
    this.situation = situation;
    this.space = space;
    this.random = random;
  }

  /** Returns the one that all nodes of a tree share. */
  public static PassChoice of(NodeContext context) {
    var fresh = new PassChoice(Situation.of(context), FreeSpace.of(context), context.random());
    return context.shared(PassChoice.class, () -> fresh);
  }

  /**
   * Returns the best pass from a stance, if one is rated above {@code least} and keeping the ball.
   */
  public Optional<Pass> best(Stance stance, double least) {
    Robot passer = stance.robot();
    Pass former = situation.time() - chosenAt < REMEMBERED_FOR ? chosen : null;
    if (former == null && (stance.isCommitted() || isBoundToAnotherKick(passer))) {
      return Optional.empty();
    }
    if (former != null && isCommitted(stance, former)) {
      chosenAt = situation.time();
      return Optional.of(former);
    }
    linedUpAt = former == null ? situation.time() : linedUpAt;
    double bar = Math.max(least, worthOfKeeping(stance));
    Pass best = null;
    if (former != null && former.receiver() != passer.id()) {
      Pass again =
          situation
              .world()
              .our(former.receiver())
              .filter(situation::takesPasses)
              .map(mate -> rated(stance, mate, former.target(), former.chip(), true))
              .orElse(null);
      double loyalty = situation.style().stickiness() + LOYALTY * (situation.time() - linedUpAt);
      if (again != null && again.rating() * loyalty > bar) {
        best = again;
        bar = again.rating() * (1 + (loyalty - 1) * again.chance());
      }
    }
    Pass kept = best;
    for (Robot mate : situation.world().ours()) {
      Pass pass =
          mate.id() != passer.id() && situation.takesPasses(mate) ? search(stance, mate) : null;
      if (pass != null && pass.rating() > bar) {
        best = pass;
        bar = pass.rating();
      }
    }
    linedUpAt = kept != null && kept.equals(best) ? linedUpAt : situation.time();
    chosen = best;
    chosenAt = situation.time();
    droppedAt = former != null && chosen == null ? chosenAt : droppedAt;
    return Optional.ofNullable(chosen);
  }

  /** Tries a few passes to one robot against the best that was found for it before. */
  private @Nullable Pass search(Stance stance, Robot mate) {
    Vec2 stop = situation.stoppingPoint(mate);
    Pass known = runs[mate.id()];
    Pass best = known == null ? null : rated(stance, mate, known.target(), known.chip(), false);
    boolean chip = random.nextInt(4) == 0;
    Vec2 plain = random.nextBoolean() ? stop : space.spotOf(mate.id()).orElse(stop);
    best = better(best, rated(stance, mate, plain, chip, false));
    best = better(best, rated(stance, mate, near(stop, LONGEST_RUN), chip, false));
    if (best != null) {
      best = better(best, rated(stance, mate, near(best.target(), NUDGE), best.chip(), false));
    }
    runs[mate.id()] = best;
    return best;
  }

  private Vec2 near(Vec2 point, double within) {
    return point.plus(
        new Vec2(random.nextDouble(-within, within), random.nextDouble(-within, within)));
  }

  /** A robot that turned back and forth between two kicks would run into the ball. */
  private boolean isBoundToAnotherKick(Robot passer) {
    boolean lastStep = isTakingRestart(passer, LAST_STEP) && situation.game().since() < droppedAt;
    return lastStep
        || (situation.time() - droppedAt < SECOND_THOUGHTS && !situation.holdsBall(passer));
  }

  private boolean isCommitted(Stance stance, Pass pass) {
    return pass.receiver() != stance.robot().id()
        && (stance.isCommitted()
            || (stance.oneTouch() && situation.passes().isBeingKickedOn())
            || isTakingRestart(stance.robot(), RUN_UP));
  }

  private boolean isTakingRestart(Robot passer, double within) {
    return situation.game().phase() != Phase.RUNNING
        && passer.position().distanceTo(situation.ball().position()) < within;
  }

  /** A robot may carry the ball on, so its pass must gain something. */
  private double worthOfKeeping(Stance stance) {
    if (situation.game().phase() != Phase.RUNNING || situation.isKeeper(stance.robot())) {
      return 0;
    }
    double lead = situation.pressureIn(stance.origin()) - stance.time();
    double worth = PassRating.worthOfHolding(situation, stance.origin(), lead);
    return stance.oneTouch()
        ? RELAY_PREMIUM * worth
        : worth * Ramp.of(lead, -0.3, 0.9) * Ramp.of(situation.stuckFor(), 3, 0.5);
  }

  private static @Nullable Pass better(@Nullable Pass one, @Nullable Pass other) {
    return one == null || (other != null && other.rating() > one.rating()) ? other : one;
  }

  private @Nullable Pass rated(
      Stance stance, Robot mate, Vec2 target, boolean chip, boolean linedUp) {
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
    if (!Double.isFinite(flight) || (!mayWait(stance, target) && late > (linedUp ? 0.1 : 0))) {
      return null;
    }
    double chance = PassRating.chance(situation, ball, target, delay + late);
    if (chance < LEAST_CHANCE) {
      return null;
    }
    double worth =
        PassRating.worth(situation, origin, target, flight + GIVEAWAY * late, cross)
            * (situation.passes().hasJustPassed(mate.id()) && !cross ? RETURN_PASS_SHARE : 1)
            / (1 + decay(stance) * (delay - stance.time() + late));
    double loss = PassRating.costOfLosing(situation, origin.interpolate(target, 0.5));
    return new Pass(mate.id(), target, chip, speed, chance, chance * worth - (1 - chance) * loss);
  }

  /**
   * Tells whether the kick can wait for the receiver, which may not cross the line at a kick-off.
   */
  private boolean mayWait(Stance stance, Vec2 target) {
    GameState game = situation.game();
    double waited = situation.time() - (game.phase() == Phase.RUNNING ? linedUpAt : game.since());
    return !stance.oneTouch()
        && waited < PATIENCE
        && (game.phase() != Phase.KICKOFF || target.x() < 0);
  }

  private double decay(Stance stance) {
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
}
