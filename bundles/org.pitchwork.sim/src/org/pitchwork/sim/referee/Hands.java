package org.pitchwork.sim.referee;

import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.physics.Ground;

/** What people do at a real match: put the ball down, and carry robots off, on and across. */
final class Hands {
  private final Ground ground;
  private final Game game;

  /** The ball as a hand put it down, if one did since the last frame. */
  @Nullable Ball putDown;

  Hands(Ground ground, Game game) {
    this.ground = ground;
    this.game = game;
  }

  /** Puts the ball down, after moving robots until they are {@code room} metres from it. */
  void putBall(Vec2 spot, double room) {
    var circle = new Circle(spot, Pitch.ROBOT_RADIUS + Ball.RADIUS + room);
    Rectangle floor = game.pitch.field.walls().grown(-Pitch.ROBOT_RADIUS);
    for (Robot robot : ground.robots()) {
      if (circle.contains(robot.position())) {
        Vec2 aside = floor.clamp(circle.pushOut(robot.position(), 0));
        put(robot.team(), robot.id(), aside, robot.pose().heading());
      }
    }
    Ball ball = Ball.restingAt(spot);
    ground.place(ball);
    game.lastLift = null;
    // Through vision, the move shows only some frames later.
    putDown = game.sight.lag() > 0 ? null : ball;
  }

  void changeEnds() {
    game.pitch.positiveHalf = game.pitch.positiveHalf.opponent();
    for (Robot robot : ground.robots()) {
      Rotation turned = robot.pose().heading().plus(Rotation.HALF_TURN);
      put(robot.team(), robot.id(), robot.position().negated(), turned);
    }
  }

  void takeOff(Robot robot) {
    ground.remove(robot.team(), robot.id());
  }

  void put(TeamColor team, int id, Vec2 position, Rotation heading) {
    ground.place(new Robot(team, id, new Pose(position, heading), Twist.ZERO));
  }
}
