package org.pitchwork.soccer.analysis;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tree.NodeContext;

/**
 * Finds each assistant a spot where it can get a pass and do something with it. The search is
 * spread over the cycles: each tries a few new spots against the one that is held.
 */
public final class FreeSpace {
  private static final int FIRST_TRIES = 30;
  private static final int TRIES = 2;
  private static final double HELD_BONUS = 1.2;
  private static final double REMEMBERED_FOR = 1.5;
  private static final double FURTHEST_BACK = 1.5;
  private static final double FURTHEST_IN_DOUBT = 1;
  private static final double LINE_MARGIN = 0.25;
  private static final double AREA_MARGIN = 0.25;

  private record Held(Vec2 spot, double time) {}

  private final Situation situation;
  private final RandomGenerator random;
  private final @Nullable Held[] held = new Held[Robot.ID_COUNT];

  private FreeSpace(Situation situation, RandomGenerator random) {
    this.situation = situation;
    this.random = random;
  }

  /** Returns the one that all nodes of a tree share. */
  public static FreeSpace of(NodeContext context) {
    Situation situation = Situation.of(context);
    return context.shared(FreeSpace.class, () -> new FreeSpace(situation, context.random()));
  }

  /** Returns the spot that a robot has lately been making for. */
  Optional<Vec2> spotOf(int id) {
    Held last = held[id];
    return last != null && situation.time() - last.time() < REMEMBERED_FOR
        ? Optional.of(last.spot())
        : Optional.empty();
  }

  /** Tells whether a robot could take the ball at a point without crossing a line. */
  boolean isOpenToPlay(Vec2 point) {
    Field field = situation.field();
    return field.playingArea().distanceTo(point) < -LINE_MARGIN
        && field.theirDefenseArea().distanceTo(point) > AREA_MARGIN
        && field.ourDefenseArea().distanceTo(point) > 3 * AREA_MARGIN;
  }

  /** Searches on, and returns the robot's spot for a pass from {@code origin}. */
  public Vec2 improve(Robot robot, Vec2 origin) {
    Optional<Vec2> former = spotOf(robot.id());
    Vec2 best = former.orElse(robot.position());
    double bestRating = HELD_BONUS * rating(robot, origin, best);
    Field field = situation.field();
    double back = Math.min(0, origin.x() - FURTHEST_BACK);
    for (int i = former.isPresent() ? TRIES : FIRST_TRIES; i > 0; i--) {
      Vec2 spot =
          switch (random.nextInt(4)) {
            case 0 ->
                new Vec2(
                    back + (field.length() / 2 - back) * random.nextDouble(),
                    field.width() * (random.nextDouble() - 0.5));
            case 1 ->
                field
                    .theirGoal()
                    .minus(
                        Vec2.polar(
                            field.defenseDepth() + random.nextDouble(0.3, 1.6),
                            Rotation.of(random.nextDouble(-1.4, 1.4))));
            default -> best.plus(new Vec2(random.nextDouble() - 0.5, random.nextDouble() - 0.5));
          };
      double rating = rating(robot, origin, spot);
      if (rating > bestRating) {
        best = spot;
        bestRating = rating;
      }
    }
    held[robot.id()] = new Held(best, situation.time());
    return best;
  }

  /**
   * In a stop with no restart announced, the ball may be theirs next, so nobody waits far ahead.
   */
  private boolean isTooBold(Vec2 origin, Vec2 spot) {
    GameState game = situation.game();
    return game.phase() == GameState.Phase.STOP
        && game.next().isEmpty()
        && spot.x() > Math.max(0, origin.x()) + FURTHEST_IN_DOUBT;
  }

  private double rating(Robot robot, Vec2 origin, Vec2 spot) {
    if (!isOpenToPlay(spot) || isTooBold(origin, spot)) {
      return 0;
    }
    double room = Ramp.of(spot.distanceTo(origin), 0.8, 2);
    room *= Ramp.of(new Segment(origin, situation.field().theirGoal()).distanceTo(spot), 0.2, 0.8);
    for (Robot mate : situation.world().ours()) {
      Optional<Vec2> taken = mate.id() == robot.id() ? Optional.empty() : spotOf(mate.id());
      if (taken.isPresent()) {
        room *= Ramp.of(taken.get().distanceTo(spot), 0.4, 2);
        room *= Ramp.of(new Segment(origin, taken.get()).distanceTo(spot), 0, 0.5);
      }
    }
    if (room == 0) {
      return 0;
    }
    boolean cross = PassRating.isCross(situation, origin, spot);
    double speed = PassRating.speed(situation, cross);
    Ball ball = PassRating.ballOf(situation, origin, spot, speed, false);
    double flight = Math.min(3, ball.timeToTravel(origin.distanceTo(spot)));
    double safety = PassRating.safety(situation, ball, spot, 1);
    double near = 1 / (1 + 0.2 * robot.position().distanceTo(spot));
    return room * near * (0.15 + safety) * PassRating.worth(situation, origin, spot, flight, cross);
  }
}
