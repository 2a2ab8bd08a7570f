package org.pitchwork.calibration.routine;

import java.util.Optional;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.ArrivalTime;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;

/** Stops a rolling ball by getting ahead of it, since nobody else will bring it back. */
final class Fielding {
  /** In m/s; a slower ball is about to stop by itself. */
  private static final double RESTING = 0.08;

  /** Metres beside the ball's way at which it is overtaken. */
  private static final double PASSING = 0.28;

  /** Seconds by which the robot means to be there before the ball. */
  private static final double EARLY = 0.3;

  /** About the share of its speed with which a rolling ball comes back off a wall. */
  private static final double WALL_BOUNCE = 0.3;

  private Fielding() {}

  /** Returns nothing once the ball lies still. */
  static Optional<Move> move(Scene scene) {
    Ball ball = scene.ball();
    if (ball.speed() < RESTING && !ball.isFlying()) {
      return Optional.empty();
    }
    Vec2 here = scene.robot().position();
    Vec2 ahead = ball.velocity().withLength(1);
    Vec2 offset = here.minus(ball.position());
    if (scene.toBall().length() < 0.04) {
      return Move.smooth(Intent.stand().withDribble(1));
    }
    Rotation facing = ahead.negated().direction();
    double aside = ahead.cross(offset);
    boolean inFront = offset.dot(ahead) > 0.15 + 0.5 * Math.abs(aside) * ball.speed();
    Vec2 spot = meeting(scene, ahead);
    if (!inFront) {
      spot = spot.plus(ahead.left().times(Math.copySign(PASSING, aside)));
    }
    Intent intent =
        Intent.moveTo(new Pose(scene.world().field().walls().grown(-0.2).clamp(spot), facing));
    return Move.smooth(
        inFront && Math.abs(aside) < PASSING + 0.1
            ? intent.withDribble(1)
            : intent.avoidingBall(0.08));
  }

  /**
   * Returns about the seconds that it will take to get a ball back and into the open.
   *
   * @param following the robot's m/s along the ball's way
   * @param free the metres until the ball meets something
   */
  static double trouble(Scene scene, Ball ball, double following, double free) {
    double time = 0;
    double gone = 0;
    while (gone < free
        && time < EARLY + ArrivalTime.onLine(gone + 0.6, following, scene.spec().limits())) {
      time += 0.1;
      gone = ball.position().distanceTo(ball.after(time).position());
    }
    if (gone < free) {
      return time + cramped(scene, ball.after(time).position());
    }
    Vec2 end = ball.position().plus(ball.velocity().withLength(free));
    Rectangle walls = scene.world().field().walls();
    if (walls.distanceTo(end) < -0.3) {
      // It is a robot or a goal.
      return time + 12;
    }
    Ball there = ball.after(time);
    boolean atEnd = walls.maxX() - Math.abs(end.x()) < walls.maxY() - Math.abs(end.y());
    Vec2 back =
        new Vec2(
            there.velocity().x() * (atEnd ? -WALL_BOUNCE : 1),
            there.velocity().y() * (atEnd ? 1 : -WALL_BOUNCE));
    double rolls = Math.min(2.5, back.length() / there.model().rolling());
    return time + rolls + cramped(scene, walls.clamp(end.plus(back.times(0.6 * rolls))));
  }

  /** Returns the seconds that it costs to start from a spot near a wall, or in a corner. */
  private static double cramped(Scene scene, Vec2 spot) {
    Rectangle walls = scene.world().field().walls();
    return 3
        * (Math.max(0, 1.3 - (walls.maxX() - Math.abs(spot.x())))
            + Math.max(0, 1.3 - (walls.maxY() - Math.abs(spot.y()))));
  }

  /** Returns the first place where the robot can wait for the ball, or else the end of its way. */
  private static Vec2 meeting(Scene scene, Vec2 ahead) {
    Robot robot = scene.robot();
    Vec2 spot = scene.ball().position();
    for (double time = 0; time < 8; time += 0.05) {
      Ball later = scene.ball().after(time);
      Vec2 next = later.position().plus(ahead.times(scene.seat() + 0.1));
      if (!scene.world().field().walls().grown(-0.15).contains(next)) {
        // It will come back off the wall.
        return spot.minus(ahead.times(0.6));
      }
      spot = next;
      double needed =
          ArrivalTime.toStand(
              robot.position(), robot.velocity().linear(), spot, scene.spec().limits());
      boolean onItsWay = robot.position().distanceTo(spot) < 0.1;
      if (!later.isFlying() && (onItsWay || needed + EARLY < time)) {
        break;
      }
    }
    return spot;
  }
}
