package org.pitchwork.runtime.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.GameState.Owner;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Capsule;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;

/** The Small Size League's limits on a robot, each with a margin for noise and delay. */
public final class GameRules {
  private static final double STOP_SPEED = 1.3;
  private static final double KICK_SPEED = 6.2;
  private static final double KEPT_SHARE = 0.4;
  private static final double BALL_DISTANCE = 0.5 + Ball.RADIUS + 0.05;
  private static final double NO_TOUCH_DISTANCE = Ball.RADIUS + 0.06;
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private Touches touches = new Touches();

  /** Follows the game. Call it once a cycle, before any question. */
  public void watch(World world, Setup setup) {
    if (!apply(setup)) {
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

  /** Returns what a robot may do now. */
  public Permit permit(World world, Robot robot, Setup setup) {
    double radius = setup.robot().radius();
    Rectangle all = world.field().walls().grown(-radius);
    GameState game = world.game();
    if (game.phase() == Phase.HALT) {
      return new Permit(all, List.of(), 0, 0);
    }
    if (!apply(setup)) {
      return new Permit(all, List.copyOf(world.obstacles()), UNLIMITED, UNLIMITED);
    }
    var keepOuts = new ArrayList<Shape>(world.obstacles());
    Zones.addKeepOuts(world, robot, keepOuts);
    boolean playsBall =
        mayPlayBall(game) && !touches.waitsForAnother(robot.id()) && !touches.mustLetGo(robot.id());
    if (!playsBall) {
      world.ball().ifPresent(ball -> addRoomForBall(game, ball, keepOuts));
    }
    // The way into a zone is planned like any other; only then does it hold the robot.
    Rectangle zone = Zones.allowed(world, robot, radius, all);
    boolean slow = game.phase() == Phase.STOP || game.phase() == Phase.TIMEOUT;
    return new Permit(
        zone.contains(robot.position()) ? zone : all,
        zone,
        keepOuts,
        world.theirs(),
        slow ? STOP_SPEED : UNLIMITED,
        playsBall ? kickSpeed(world) : 0);
  }

  /** A ball that is kicked as it comes keeps some of its sideways speed, which adds to the kick. */
  private static double kickSpeed(World world) {
    double kept = KEPT_SHARE * Math.min(KICK_SPEED, world.ball().map(Ball::speed).orElse(0.0));
    return Math.sqrt(KICK_SPEED * KICK_SPEED - kept * kept);
  }

  private static boolean apply(Setup setup) {
    return !setup.top().get(SetupKeys.RULES).equals("none");
  }

  private static boolean mayPlayBall(GameState game) {
    return switch (game.phase()) {
      case RUNNING, PENALTY_RUNNING -> true;
      case KICKOFF, PENALTY, FREE_KICK, PLACEMENT -> game.owner() == Owner.US;
      case HALT, STOP, TIMEOUT, PREPARE_KICKOFF, PREPARE_PENALTY -> false;
    };
  }

  /**
   * The small circle also guards the ball from a robot that is on its way out of the large room.
   */
  private static void addRoomForBall(GameState game, Ball ball, List<Shape> keepOuts) {
    boolean mayBeClose =
        game.phase() == Phase.RUNNING
            || game.phase() == Phase.PENALTY_RUNNING
            || (game.owner() == Owner.US && game.phase() != Phase.TIMEOUT);
    if (game.placementTarget().isPresent()) {
      keepOuts.add(
          new Capsule(new Segment(ball.position(), game.placementTarget().get()), BALL_DISTANCE));
    } else if (!mayBeClose) {
      keepOuts.add(new Circle(ball.position(), BALL_DISTANCE));
    }
    keepOuts.add(new Circle(ball.position(), NO_TOUCH_DISTANCE));
  }
}
