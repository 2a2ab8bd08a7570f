package org.pitchwork.runtime.rules;

import java.util.Comparator;
import java.util.List;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.GameState.Owner;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/** The parts of the field that the rules give to a robot, or close to it. */
final class Zones {
  private static final double MARGIN = 0.05;
  private static final double THEIR_AREA_IN_PLAY = 0.02;
  private static final double THEIR_AREA_IN_STOPPAGES = 0.2 + MARGIN;
  private static final double GOAL_WALL = 0.02;
  private static final double PARKING_MARGIN = 0.015;
  private static final double BEHIND_PENALTY = 1 + MARGIN;

  /**
   * Metres from the ball within which our placer may touch a wall, and how far it may aim into it.
   */
  private static final double AT_BALL = 0.16;

  private static final double WALL_GIVE = 0.02;

  private Zones() {}

  /** Returns where the walls let a robot's centre be. */
  static Rectangle withinWalls(World world, Robot robot, double radius) {
    return world.field().walls().grown((mayTouchWalls(world, robot) ? WALL_GIVE : 0) - radius);
  }

  /** Tells whether a robot must stand, since it neither takes nor keeps a shoot-out's penalty. */
  static boolean isOnlookerOfShootOut(World world, Robot robot) {
    GameState game = world.game();
    boolean attempt = game.phase() == Phase.PENALTY || game.phase() == Phase.PENALTY_RUNNING;
    return game.shootout()
        && attempt
        && !(game.owner() == Owner.US ? isTaker(world, robot) : robot.id() == game.us().keeper());
  }

  /** Returns the part of {@code all} that parking, a kick-off or a penalty leaves to a centre. */
  static Rectangle allowed(World world, Robot robot, double radius, Rectangle all) {
    GameState game = world.game();
    if (world.has(robot.id(), Handicap.PARKED)) {
      return parkingStrip(world.field(), robot, radius, all);
    }
    if (isKickOff(game)) {
      return isTaker(world, robot) ? all : between(all.minX(), -radius - MARGIN / 2, all);
    }
    boolean running = game.phase() == Phase.PENALTY_RUNNING;
    if (!(running || game.phase() == Phase.PREPARE_PENALTY || game.phase() == Phase.PENALTY)
        || world.ball().isEmpty()) {
      return all;
    }
    double ball = world.ball().get().position().x();
    if (game.owner() == Owner.US) {
      return isTaker(world, robot) ? all : between(all.minX(), ball - BEHIND_PENALTY - radius, all);
    }
    if (robot.id() != game.us().keeper()) {
      return between(ball + BEHIND_PENALTY + radius, all.maxX(), all);
    }
    double line = world.field().ourGoal().x();
    double post = world.field().goalWidth() / 2 - radius;
    return running ? all : new Rectangle(line - 0.7 * radius, -post, line + 0.7 * radius, post);
  }

  /** Adds the defense areas, the centre circle and the goals' walls, as far as they apply. */
  static void addKeepOuts(World world, Robot robot, List<Shape> keepOuts) {
    Field field = world.field();
    GameState game = world.game();
    // Each area reaches back past the wall, so that no path leads behind a goal.
    double wall = field.walls().maxX() + 1;
    boolean placement = game.phase() == Phase.PLACEMENT;
    if (world.has(robot.id(), Handicap.PARKED)) {
      keepOuts.addAll(field.goalWalls());
      return;
    }
    if (placement && game.owner() == Owner.US) {
      keepOuts.addAll(mayTouchWalls(world, robot) ? List.of() : field.goalWalls());
      return;
    }
    Rectangle theirs = field.theirDefenseArea();
    boolean stoppage = placement || game.phase() == Phase.STOP || game.phase() == Phase.FREE_KICK;
    keepOuts.add(
        new Rectangle(theirs.minX(), theirs.minY(), wall, theirs.maxY())
            .grown(stoppage ? THEIR_AREA_IN_STOPPAGES : THEIR_AREA_IN_PLAY));
    if (placement) {
      // The goal is no refuge from their placement: the way in is too narrow to be in time.
      double post = field.goalWidth() / 2;
      keepOuts.add(new Rectangle(-wall, -post, field.ourGoal().x(), post).grown(GOAL_WALL));
    } else if (robot.id() == game.us().keeper()) {
      field.goalWalls().stream().filter(part -> part.axis().from().x() < 0).forEach(keepOuts::add);
    } else {
      Rectangle ours = field.ourDefenseArea();
      keepOuts.add(new Rectangle(-wall, ours.minY(), ours.maxX(), ours.maxY()));
    }
    if (isKickOff(game) && !isTaker(world, robot)) {
      keepOuts.add(new Circle(Vec2.ZERO, field.centreCircleRadius() + MARGIN));
    }
  }

  /** A parked robot makes way for the ball along the wall, on its own side of the goal. */
  private static Rectangle parkingStrip(Field field, Robot robot, double radius, Rectangle all) {
    double edge = field.ourSubstitutionArea().orElse(all).maxX() - radius - PARKING_MARGIN;
    boolean left = robot.position().y() > 0;
    return new Rectangle(
        all.minX(),
        left ? 0 : all.minY(),
        Math.max(edge, all.minX() + MARGIN),
        left ? all.maxY() : 0);
  }

  /** Only a robot that touches both walls reaches a ball in their corner. */
  private static boolean mayTouchWalls(World world, Robot robot) {
    return world.game().is(Phase.PLACEMENT, Owner.US)
        && world
            .ball()
            .filter(ball -> ball.position().distanceTo(robot.position()) < AT_BALL)
            .isPresent();
  }

  private static boolean isKickOff(GameState game) {
    return game.phase() == Phase.PREPARE_KICKOFF || game.phase() == Phase.KICKOFF;
  }

  /** The taker of our restart is the player that is nearest to just behind the ball. */
  private static boolean isTaker(World world, Robot robot) {
    Vec2 behind =
        world.ball().map(ball -> ball.position()).orElse(Vec2.ZERO).minus(new Vec2(0.3, 0));
    return world.game().owner() == Owner.US
        && world.players().stream()
            .min(Comparator.comparingDouble(mate -> mate.position().distanceTo(behind)))
            .filter(nearest -> nearest.id() == robot.id())
            .isPresent();
  }

  /** Leaves a strip at the wall where the rules would leave no room at all. */
  private static Rectangle between(double minX, double maxX, Rectangle all) {
    return new Rectangle(
        Math.min(minX, all.maxX() - 2 * MARGIN),
        all.minY(),
        Math.max(maxX, all.minX() + 2 * MARGIN),
        all.maxY());
  }
}
