package org.pitchwork.runtime.rules;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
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
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;

/** The Small Size League's limits on a robot, each with a margin for noise and delay. */
public final class GameRules {
  private static final double STOP_SPEED = 1.3;
  private static final double KICK_SPEED = 6.2;
  private static final double BALL_DISTANCE = 0.5 + Ball.RADIUS + 0.05;
  private static final double THEIR_AREA_IN_STOPPAGES = 0.2 + 0.05;

  /** Returns what a robot may do now. */
  public Permit permit(World world, Robot robot, Setup setup) {
    Rectangle bounds = world.field().walls().grown(-setup.robot().radius());
    GameState game = world.game();
    if (game.phase() == Phase.HALT) {
      return new Permit(bounds, List.of(), 0, 0);
    }
    if (setup.top().get(SetupKeys.RULES).equals("none")) {
      return new Permit(bounds, List.of(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    var keepOuts = new ArrayList<Shape>();
    if (!game.is(Phase.PLACEMENT, Owner.US)) {
      addDefenseAreas(world, robot, keepOuts);
    }
    boolean playsBall = mayPlayBall(game);
    if (!playsBall && world.ball().isPresent()) {
      Ball ball = world.ball().get();
      if (game.placementTarget().isPresent()) {
        keepOuts.add(
            new Capsule(new Segment(ball.position(), game.placementTarget().get()), BALL_DISTANCE));
      } else {
        boolean oursToTake = game.owner() == Owner.US && game.phase() != Phase.TIMEOUT;
        keepOuts.add(new Circle(ball.position(), oursToTake ? Ball.RADIUS + 0.05 : BALL_DISTANCE));
      }
    }
    boolean slow = game.phase() == Phase.STOP || game.phase() == Phase.TIMEOUT;
    return new Permit(
        bounds, keepOuts, slow ? STOP_SPEED : Double.POSITIVE_INFINITY, playsBall ? KICK_SPEED : 0);
  }

  private static boolean mayPlayBall(GameState game) {
    return switch (game.phase()) {
      case RUNNING, PENALTY_RUNNING -> true;
      case KICKOFF, PENALTY, FREE_KICK, PLACEMENT -> game.owner() == Owner.US;
      case HALT, STOP, TIMEOUT, PREPARE_KICKOFF, PREPARE_PENALTY -> false;
    };
  }

  /** Each area reaches back past the wall, so that no path leads behind a goal. */
  private static void addDefenseAreas(World world, Robot robot, List<Shape> keepOuts) {
    Field field = world.field();
    double wall = field.walls().maxX() + 1;
    Rectangle theirs = field.theirDefenseArea();
    Phase phase = world.game().phase();
    double margin = phase == Phase.STOP || phase == Phase.FREE_KICK ? THEIR_AREA_IN_STOPPAGES : 0;
    keepOuts.add(new Rectangle(theirs.minX(), theirs.minY(), wall, theirs.maxY()).grown(margin));
    if (robot.id() != world.game().us().keeper()) {
      Rectangle ours = field.ourDefenseArea();
      keepOuts.add(new Rectangle(-wall, ours.minY(), ours.maxX(), ours.maxY()));
    }
  }
}
