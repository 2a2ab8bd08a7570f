package org.pitchwork.soccer.analysis;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tree.NodeContext;

/**
 * Picks the best pass, and stays with it until another is clearly better. A pass may lead its
 * receiver into a run; the search for those is spread over the cycles.
 */
public final class PassChoice {
  private static final double REMEMBERED_FOR = 0.2;

  /** Metres round a receiver within which runs are tried, and round its best run so far. */
  private static final double LONGEST_RUN = 1.5;

  private static final double NUDGE = 0.25;

  /** By how much the stickiness grows with each second of lining up. */
  private static final double LOYALTY = 3;

  /** Seconds after which a receiver is waited for no longer. */
  private static final double PATIENCE = 2.5;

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
    GameState game = situation.game();
    double waited = situation.time() - (game.phase() == Phase.RUNNING ? linedUpAt : game.since());
    var options = new Passer(situation, space, stance, waited < PATIENCE);
    double bar = Math.max(least, options.worthOfKeeping());
    Pass best = null;
    if (former != null && former.receiver() != passer.id()) {
      Pass again =
          situation
              .world()
              .our(former.receiver())
              .filter(situation::takesPasses)
              .map(mate -> options.rated(mate, former.target(), former.chip(), true))
              .orElse(null);
      double loyalty = situation.style().stickiness() + LOYALTY * (situation.time() - linedUpAt);
      if (again != null && again.rating() * loyalty > bar) {
        best = again;
        bar = again.rating() * (1 + (loyalty - 1) * again.safety());
      }
    }
    Pass kept = best;
    for (Robot mate : situation.world().ours()) {
      Pass pass =
          mate.id() != passer.id() && situation.takesPasses(mate) ? search(options, mate) : null;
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
  private @Nullable Pass search(Passer options, Robot mate) {
    Vec2 stop = situation.stoppingPoint(mate);
    Pass known = runs[mate.id()];
    Pass best = known == null ? null : options.rated(mate, known.target(), known.chip(), false);
    boolean chip = random.nextInt(4) == 0;
    Vec2 plain = random.nextBoolean() ? stop : space.spotOf(mate.id()).orElse(stop);
    best = better(best, options.rated(mate, plain, chip, false));
    best = better(best, options.rated(mate, near(stop, LONGEST_RUN), chip, false));
    if (best != null) {
      best = better(best, options.rated(mate, near(best.target(), NUDGE), best.chip(), false));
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
        || situation.isStriking()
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

  private static @Nullable Pass better(@Nullable Pass one, @Nullable Pass other) {
    return one == null || (other != null && other.rating() > one.rating()) ? other : one;
  }
}
