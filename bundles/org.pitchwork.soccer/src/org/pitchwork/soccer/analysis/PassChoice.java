package org.pitchwork.soccer.analysis;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tree.NodeContext;

/** Picks the best pass, and stays with it until another is clearly better. */
public final class PassChoice {
  private static final double SHORTEST = 1.3;
  private static final double SHORTEST_CHIP = 2.0;
  private static final double LONGEST_CHIP = 6.0;
  private static final double SAME_PASS_BONUS = 1.4;
  private static final double LEAST_SAFETY = 0.25;
  private static final double REMEMBERED_FOR = 0.2;
  private static final double RETURN_PASS_SHARE = 0.5;
  private static final double MATE_FORESIGHT = 0.4;
  private static final double RECEIVER_SLACK = 0.2;

  /**
   * Seconds after a pass has been given up in which no other is taken up on the way to the ball.
   */
  private static final double SECOND_THOUGHTS = 0.4;

  /** Metres from the ball of a restart within which no new pass is taken up. */
  private static final double LAST_STEP = 0.2;

  private static final double RESTART_PATIENCE = 2.5;

  private final Situation situation;
  private final FreeSpace space;
  private final Passes passes;
  private @Nullable Pass chosen;
  private double chosenAt;
  private double droppedAt = Double.NEGATIVE_INFINITY;

  private PassChoice(Situation situation, FreeSpace space, Passes passes) {
    this.passes = passes;
    this.situation = situation;
    this.space = space;
  }

  /** Returns the one that all nodes of a tree share. */
  public static PassChoice of(NodeContext context) {
    var fresh = new PassChoice(Situation.of(context), FreeSpace.of(context), Passes.of(context));
    return context.shared(PassChoice.class, () -> fresh);
  }

  /** Returns the best safe pass of a robot, if one is rated above {@code least}. */
  public Optional<Pass> best(Robot passer, double least) {
    Pass former = situation.time() - chosenAt < REMEMBERED_FOR ? chosen : null;
    if (former == null && isBoundToAnotherKick(passer)) {
      return Optional.empty();
    }
    var best =
        new Pass(passer.id(), passer.position(), false, Math.max(least, worthOfKeeping(passer)));
    for (Robot mate : situation.world().ours()) {
      if (mate.id() == passer.id() || !situation.takesPasses(mate)) {
        continue;
      }
      if (former != null && former.receiver() == mate.id()) {
        best = better(best, rated(passer, mate, former.target(), former.chip(), SAME_PASS_BONUS));
      }
      Vec2 velocity = mate.velocity().linear();
      Vec2 stop =
          mate.position()
              .plus(velocity.times(velocity.length() / (2 * situation.spec().limits().braking())));
      best = better(best, rated(passer, mate, stop, false, 1));
      best = better(best, rated(passer, mate, stop, true, 1));
      Optional<Vec2> spot = space.spotOf(mate.id());
      if (spot.isPresent()) {
        best = better(best, rated(passer, mate, spot.get(), false, 1));
      }
    }
    chosen = best.receiver() == passer.id() ? null : best;
    chosenAt = situation.time();
    droppedAt = former != null && chosen == null ? chosenAt : droppedAt;
    return Optional.ofNullable(chosen);
  }

  /** A robot that turned back and forth between two kicks would run into the ball. */
  private boolean isBoundToAnotherKick(Robot passer) {
    boolean lastStep =
        situation.game().phase() != Phase.RUNNING
            && passer.position().distanceTo(situation.ball().position()) < LAST_STEP;
    return lastStep
        || (situation.time() - droppedAt < SECOND_THOUGHTS && !situation.holdsBall(passer));
  }

  /** Returns the seconds until the kick: the taker of a restart can wait for its receiver. */
  private double timeToKick(Interception kick) {
    double waited = situation.time() - situation.game().since();
    return situation.game().phase() == Phase.RUNNING
        ? kick.time()
        : Math.max(kick.time(), RESTART_PATIENCE - waited);
  }

  /** A robot with room may carry the ball on, so its pass must gain something. */
  private double worthOfKeeping(Robot passer) {
    if (situation.game().phase() != Phase.RUNNING || situation.isKeeper(passer)) {
      return 0;
    }
    Interception own = situation.interception(passer);
    double room = Ramp.of(situation.theirInterception().time() - own.time(), 0.2, 0.8);
    return room * PassRating.worthOfPlace(situation.field(), own.point());
  }

  private static Pass better(Pass one, @Nullable Pass other) {
    return other != null && other.rating() > one.rating() ? other : one;
  }

  private @Nullable Pass rated(Robot passer, Robot mate, Vec2 target, boolean chip, double bonus) {
    Interception kick = situation.interception(passer);
    Vec2 origin = kick.point();
    double distance = origin.distanceTo(target);
    if (distance < (chip ? SHORTEST_CHIP : SHORTEST)
        || (chip && (distance > LONGEST_CHIP || !situation.equipment().chipKicker()))
        || !space.isOpenToPlay(target)) {
      return null;
    }
    Ball ball = PassRating.ballOf(situation, origin, target, chip);
    double safety =
        PassRating.safety(situation, ball, target) * clearOfMates(passer, mate, origin, target);
    double ready = timeToKick(kick) + ball.timeToTravel(distance) + RECEIVER_SLACK * bonus;
    if (safety * bonus < LEAST_SAFETY || situation.arrival(mate, target) > ready) {
      return null;
    }
    double fresh = passes.hasJustPassed(mate.id()) ? RETURN_PASS_SHARE : 1;
    return new Pass(
        mate.id(),
        target,
        chip,
        bonus * fresh * safety * PassRating.worth(situation, origin, target));
  }

  /** Returns 0 if a third robot of ours, or our own goal, is in the way; else 1. */
  private double clearOfMates(Robot passer, Robot mate, Vec2 origin, Vec2 target) {
    var lane = new Segment(origin, target);
    for (Robot other : situation.world().ours()) {
      var run =
          new Segment(
              other.position(),
              other.position().plus(other.velocity().linear().times(MATE_FORESIGHT)));
      if (other.id() != passer.id()
          && other.id() != mate.id()
          && lane.distanceTo(run) < situation.spec().radius() + 2 * Ball.RADIUS) {
        return 0;
      }
    }
    return !situation.isKeeper(passer) && situation.field().ourDefenseArea().distanceTo(lane) <= 0
        ? 0
        : 1;
  }
}
