package org.pitchwork.sim.referee;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.physics.Physics;

/** What people do at a real match: put the ball down, and carry robots off, on and across. */
final class Hands {
  /** Seconds in which a team may drive the robot of its choice to the halfway line's end. */
  private static final double TIME_TO_LEAVE = 10;

  private static final double BENCH_REACH = 1;

  private final Physics physics;
  private final Game game;
  private final Map<TeamColor, Bench> benches = new EnumMap<>(TeamColor.class);

  /** The ball as a hand put it down, if one did since the last frame. */
  @Nullable Ball putDown;

  private static final class Bench {
    final Deque<Integer> ids = new ArrayDeque<>();
    double overdue;
  }

  Hands(Physics physics, Game game) {
    this.physics = physics;
    this.game = game;
    for (TeamColor team : TeamColor.values()) {
      benches.put(team, new Bench());
    }
  }

  /** Puts the ball down, after moving aside any robot that stands on the spot. */
  void putBall(Vec2 spot) {
    var room = new Circle(spot, Pitch.ROBOT_RADIUS + 2 * Ball.RADIUS);
    for (Robot robot : physics.peek(game.now()).robots()) {
      if (room.contains(robot.position())) {
        put(robot.team(), robot.id(), room.pushOut(robot.position(), 0), robot.pose().heading());
      }
    }
    putDown = Ball.restingAt(spot);
    physics.place(putDown);
  }

  void changeEnds() {
    game.pitch.positiveHalf = game.pitch.positiveHalf.opponent();
    for (Robot robot : physics.peek(game.now()).robots()) {
      Rotation turned = robot.pose().heading().plus(Rotation.HALF_TURN);
      put(robot.team(), robot.id(), robot.position().negated(), turned);
    }
  }

  /** Takes a robot off for each card, and brings it back when the card has run out. */
  void serveCards(Scene scene) {
    benches.forEach(
        (team, bench) -> {
          if (game.team(team).isCarded() || !bench.ids.isEmpty()) {
            serveCards(scene, team, bench);
          }
        });
  }

  private void serveCards(Scene scene, TeamColor team, Bench bench) {
    List<Robot> robots = scene.truth().robots(team);
    int excess = robots.size() - game.team(team).allowedRobots();
    bench.overdue = excess > 0 ? bench.overdue + scene.seconds() : 0;
    if (excess > 0) {
      int keeper = game.team(team).keeper;
      Robot leaver =
          robots.stream()
              .min(
                  Comparator.<Robot, Boolean>comparing(r -> r.id() == keeper)
                      .thenComparing(this::toBench))
              .orElseThrow();
      boolean waiting = toBench(leaver) == 0 && Pitch.gap(leaver, scene.ball()) >= Pitch.ROOM;
      if (waiting || bench.overdue >= TIME_TO_LEAVE) {
        physics.remove(team, leaver.id());
        bench.ids.push(leaver.id());
      }
    } else if (excess < 0 && !bench.ids.isEmpty()) {
      double y = (game.pitch.field.width() + game.pitch.field.sideMargin()) / 2;
      var door = new Vec2(game.pitch.side(team) * Pitch.ROOM, scene.ball().y() > 0 ? -y : y);
      if (scene.truth().robots().stream()
          .allMatch(r -> r.position().distanceTo(door) > Pitch.ROOM)) {
        put(team, bench.ids.pop(), door, door.negated().direction());
      }
    }
  }

  /** Returns the metres to where a robot is partly in the margin, and near the halfway line. */
  private double toBench(Robot robot) {
    Vec2 at = robot.position();
    return Math.hypot(
        Math.max(0, Math.abs(at.x()) - Pitch.ROBOT_RADIUS - BENCH_REACH),
        Math.max(0, game.pitch.field.width() / 2 - Pitch.ROBOT_RADIUS - Math.abs(at.y())));
  }

  private void put(TeamColor team, int id, Vec2 position, Rotation heading) {
    physics.place(new Robot(team, id, new Pose(position, heading), Twist.ZERO));
  }
}
