package org.pitchwork.runtime.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.GameState.Owner;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;

/** The Small Size League's limits on a robot, each with a margin for noise and delay. */
public final class GameRules {
  private static final double STOP_SPEED = 1.3;
  private static final double KICK_SPEED = 6.2;
  private static final double KEPT_SHARE = 0.4;

  private static final double NO_TOUCH_DISTANCE = Ball.RADIUS + 0.06;
  private static final double NO_NUDGE_DISTANCE = Ball.RADIUS + 0.04;
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /** Radians off a robot's heading within which the ball is before its kicker. */
  private static final double KICKER_BEARING = 0.6;

  private final @Nullable Vec2[] exits = new Vec2[Robot.ID_COUNT];
  private Touches touches = new Touches();
  private BallRoom room = BallRoom.NONE;
  private BallRoom parkedRoom = BallRoom.NONE;

  /** Follows the game. Call it once a cycle, before any question. */
  public void watch(World world, Setup setup) {
    room = BallRoom.of(world);
    parkedRoom = BallRoom.forParked(world);
    if (!setup.hasRules()) {
      touches = new Touches();
    } else if (world.ball().isPresent()) {
      touches.watch(world, world.ball().get(), setup.robot().radius());
    }
  }

  /** Tells whether a robot must leave the ball alone until another has touched it. */
  public boolean waitsForAnotherTouch(int robotId) {
    return touches.waitsForAnother(robotId);
  }

  /** Returns where a robot got the ball that it has not let go of since. */
  public Optional<Vec2> dribblingFrom(int robotId) {
    return touches.dribblingFrom(robotId);
  }

  /** Returns what a robot may do now. Call it once a cycle for each robot. */
  public Permit permit(World world, Robot robot, Setup setup) {
    double radius = setup.robot().radius();
    Rectangle all = world.field().walls().grown(-radius);
    GameState game = world.game();
    if (game.phase() == Phase.HALT
        || (game.phase() == Phase.TIMEOUT && !setup.safety().get(SetupKeys.DRIVE_IN_TIMEOUT))) {
      return new Permit(all, List.of(), 0, 0);
    }
    if (!setup.hasRules()) {
      return new Permit(all, List.copyOf(world.obstacles()), UNLIMITED, UNLIMITED);
    }
    if (Zones.isOnlookerOfShootOut(world, robot)) {
      return new Permit(all, List.of(), 0, 0);
    }
    var keepOuts = new ArrayList<Shape>(world.obstacles());
    Zones.addKeepOuts(world, robot, keepOuts);
    boolean playsBall =
        mayPlayBall(game)
            && !world.has(robot.id(), Handicap.PARKED)
            && !touches.waitsForAnother(robot.id())
            && !touches.mustLetGo(robot.id());
    boolean slow = game.phase() == Phase.STOP || game.phase() == Phase.TIMEOUT;
    double speed = slow ? STOP_SPEED : UNLIMITED;
    Optional<Vec2> exit = findExit(world, robot, setup.robot(), speed, keepOuts);
    BallRoom closed = roomOf(world, robot);
    if (exit.isEmpty() && !closed.shapes().isEmpty()) {
      keepOuts.addAll(closed.shapes());
      keepOuts.addAll(closed.holds(robot, radius) ? List.of() : closed.waysOut(world, radius));
    }
    world.ball().flatMap(ball -> guard(game, ball, robot, playsBall)).ifPresent(keepOuts::add);
    // The way into a zone is planned like any other; only then does it hold the robot.
    Rectangle zone = Zones.allowed(world, robot, radius, Zones.withinWalls(world, robot, radius));
    return new Permit(
        zone.contains(robot.position()) ? zone : all,
        zone,
        exit,
        keepOuts,
        world.theirs(),
        speed,
        playsBall ? kickSpeed(world) : 0);
  }

  private BallRoom roomOf(World world, Robot robot) {
    return world.has(robot.id(), Handicap.PARKED) ? parkedRoom : room;
  }

  /** Returns where a robot must go to leave the ball's room, from going in until it is out. */
  private Optional<Vec2> findExit(
      World world, Robot robot, RobotSpec spec, double speed, List<Shape> keepOuts) {
    Optional<Vec2> former = Optional.ofNullable(exits[robot.id()]);
    double radius = spec.radius();
    BallRoom closed = roomOf(world, robot);
    boolean inside =
        former.isPresent()
            ? closed.depth(robot.position(), radius) > 0
            : closed.holds(robot, radius);
    Optional<Vec2> exit = Optional.empty();
    if (inside) {
      Rectangle bounds = Zones.allowed(world, robot, radius, world.field().walls().grown(-radius));
      exit =
          new Exit(
                  world,
                  robot,
                  radius,
                  spec.limits().withSpeedAtMost(speed),
                  bounds,
                  closed,
                  keepOuts)
              .best(former);
    }
    exits[robot.id()] = exit.orElse(null);
    return exit;
  }

  /** A ball that is kicked as it comes keeps some of its sideways speed, which adds to the kick. */
  private static double kickSpeed(World world) {
    double kept = KEPT_SHARE * Math.min(KICK_SPEED, world.ball().map(Ball::speed).orElse(0.0));
    return Math.sqrt(KICK_SPEED * KICK_SPEED - kept * kept);
  }

  private static boolean mayPlayBall(GameState game) {
    return switch (game.phase()) {
      case RUNNING, PENALTY_RUNNING -> true;
      case KICKOFF, PENALTY, FREE_KICK, PLACEMENT -> game.owner() == Owner.US;
      case HALT, STOP, TIMEOUT, PREPARE_KICKOFF, PREPARE_PENALTY -> false;
    };
  }

  /** Returns the small circle that keeps a robot from touching the ball, if it needs one. */
  private static Optional<Shape> guard(GameState game, Ball ball, Robot robot, boolean playsBall) {
    if (!playsBall) {
      return Optional.of(new Circle(ball.position(), NO_TOUCH_DISTANCE));
    }
    // A nudge with the hull would be the one touch that the taker of a restart has.
    boolean restart = game.phase() == Phase.KICKOFF || game.phase() == Phase.FREE_KICK;
    double bearing =
        robot.pose().heading().turnTo(ball.position().minus(robot.position()).direction());
    return restart && Math.abs(bearing) > KICKER_BEARING
        ? Optional.of(new Circle(ball.position(), NO_NUDGE_DISTANCE))
        : Optional.empty();
  }
}
