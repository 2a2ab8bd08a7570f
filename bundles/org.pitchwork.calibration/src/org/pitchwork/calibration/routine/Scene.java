package org.pitchwork.calibration.routine;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/** The robot and its surroundings in one cycle, as they will be when its command lands. */
public record Scene(World world, Robot robot, RobotSpec spec) {
  /** Each m/s or rad/s of correction for each metre or radian of error. */
  private static final double STEERING = 6;

  /** Metres; what stands further off a line does not matter. */
  private static final double PASSING = 0.12;

  private static final double STEP = 0.05;

  double time() {
    return world.time();
  }

  /** Only exercises with the ball ask, and those run only while there is one. */
  Ball ball() {
    return world.ball().orElseThrow();
  }

  /** Tells whether the ball is known, and where the robot can get it. */
  public boolean hasBall() {
    return world
        .ball()
        .filter(
            ball -> ball.isFlying() || world.field().walls().grown(0.3).contains(ball.position()))
        .isPresent();
  }

  /** Returns the metres from the robot's centre to a ball that it holds. */
  double seat() {
    return spec.kickerDistance() + Ball.RADIUS;
  }

  /** Returns the way from the ball's seat to the ball. */
  Vec2 toBall() {
    return ball().position().minus(robot.pose().toField(new Vec2(seat(), 0)));
  }

  /** Returns a speed, or the setup's highest if that is lower. */
  double atMost(double speed) {
    return Math.min(speed, spec.limits().speed());
  }

  boolean standsAt(Pose pose, double within) {
    return robot.position().distanceTo(pose.position()) < within
        && Math.abs(robot.pose().heading().turnTo(pose.heading())) < 2 * within
        && robot.velocity().linear().length() < 8 * within;
  }

  /** Drives along a unit vector with a heading, and makes up for being {@code off} its line. */
  Intent along(Vec2 ahead, double speed, Rotation heading, Vec2 off) {
    Vec2 correction = ahead.left().times(STEERING * ahead.cross(off)).limited(0.4);
    return Intent.drive(
            new Twist(
                ahead.times(speed).plus(correction),
                STEERING * robot.pose().heading().turnTo(heading)))
        .contesting();
  }

  /** Returns the metres from a point to the nearest wall, goal or other robot. */
  double room(Vec2 point) {
    double room = Math.min(-world.field().walls().distanceTo(point), roomAmongRobots(point));
    // The goals are closed, since a ball in one is hard to get back.
    double depth = Math.max(0, world.field().length() / 2 - Math.abs(point.x()));
    return Math.min(
        room,
        Math.hypot(depth, Math.max(0, Math.abs(point.y()) - world.field().goalWidth() / 2 - 0.03)));
  }

  double roomAmongRobots(Vec2 point) {
    double room = Double.POSITIVE_INFINITY;
    for (List<Robot> team : List.of(world.ours(), world.theirs())) {
      for (Robot other : team) {
        room =
            other.team() == robot.team() && other.id() == robot.id()
                ? room
                : Math.min(room, other.position().distanceTo(point) - spec.radius());
      }
    }
    return room;
  }

  /** Returns the metres that the robot can drive from a point along a unit vector. */
  double wayForRobot(Vec2 from, Vec2 ahead) {
    return way(from, ahead, spec.radius() + 0.03, 0.05);
  }

  /** The same for a kicked ball, which goes less exactly. */
  double wayForBall(Vec2 from, Vec2 ahead) {
    return way(from, ahead, Ball.RADIUS + 0.05, PASSING);
  }

  /** The room that is needed grows by {@code spread} over the first two metres. */
  private double way(Vec2 from, Vec2 ahead, double needed, double spread) {
    double gone = STEP;
    while (gone < 30) {
      double spare = room(from.plus(ahead.times(gone))) - needed - spread * Math.min(1, gone / 2);
      if (spare < 0) {
        break;
      }
      gone += Math.max(STEP, 0.9 * spare);
    }
    return gone - STEP;
  }

  /** Returns unit vectors all round. */
  static Stream<Vec2> directions() {
    return IntStream.range(0, 36).mapToObj(i -> Vec2.polar(1, Rotation.ofDegrees(10.0 * i)));
  }
}
