package org.pitchwork.runtime.rules;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.GameState.Owner;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Capsule;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;

/** The half metre round the ball, or round its way to a placement, that our robots must leave. */
record BallRoom(List<Shape> shapes) {
  static final BallRoom NONE = new BallRoom(List.of());

  private static final double MARGIN = Ball.RADIUS + 0.05;
  private static final double DISTANCE = 0.5 + MARGIN;

  /** A ball that is faster than this, in m/s, needs its room ahead too, for so many seconds. */
  private static final double ROLLING = 0.3;

  private static final double FORESIGHT = 0.8;

  /** Metres round the centre of a robot that is still inside, which the others leave to it. */
  private static final double WAY_OUT = 0.3;

  static BallRoom of(World world) {
    GameState game = world.game();
    boolean mayBeClose =
        game.phase() == Phase.RUNNING
            || game.phase() == Phase.PENALTY_RUNNING
            || (game.owner() == Owner.US && game.phase() != Phase.TIMEOUT);
    return mayBeClose ? NONE : round(world);
  }

  /** Parked robots make way in our own free kick and placement too. */
  static BallRoom forParked(World world) {
    Phase phase = world.game().phase();
    return phase == Phase.FREE_KICK || phase == Phase.PLACEMENT ? round(world) : of(world);
  }

  private static BallRoom round(World world) {
    if (world.ball().isEmpty()) {
      return NONE;
    }
    GameState game = world.game();
    Ball ball = world.ball().get();
    Vec2 now = ball.position();
    Vec2 soon =
        ball.speed() > ROLLING
            ? world.field().walls().clamp(ball.after(FORESIGHT).position())
            : now;
    if (game.placementTarget().isPresent()) {
      Vec2 target = game.placementTarget().get();
      return new BallRoom(
          soon.equals(now)
              ? List.of(lane(now, target))
              : List.of(lane(now, target), lane(soon, target)));
    }
    boolean rolls = game.phase() == Phase.STOP && !soon.equals(now);
    return new BallRoom(List.of(rolls ? lane(now, soon) : new Circle(now, DISTANCE)));
  }

  /** Returns the metres by which a robot's edge is inside; negative if it is outside. */
  double depth(Vec2 centre, double radius) {
    double depth = Double.NEGATIVE_INFINITY;
    for (Shape shape : shapes) {
      depth = Math.max(depth, radius - shape.distanceTo(centre));
    }
    return depth;
  }

  /** Tells whether a robot has used up half of the margin. */
  boolean holds(Robot robot, double radius) {
    return depth(robot.position(), radius) > MARGIN / 2;
  }

  /** Returns what a robot outside keeps clear, so that a ring of them shuts nobody in. */
  List<Shape> waysOut(World world, double radius) {
    var ways = new ArrayList<Shape>();
    for (Robot mate : world.players()) {
      if (holds(mate, radius)) {
        ways.add(new Circle(mate.position(), WAY_OUT));
      }
    }
    for (Robot opponent : world.theirs()) {
      if (world.game().phase() == Phase.STOP && depth(opponent.position(), radius) > MARGIN) {
        ways.add(new Circle(opponent.position(), WAY_OUT));
      }
    }
    return ways;
  }

  private static Shape lane(Vec2 from, Vec2 to) {
    return new Capsule(new Segment(from, to), DISTANCE);
  }
}
