package org.pitchwork.sim.referee;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;

/**
 * One team's robot handler, who takes robots off for cards and substitutions, and brings them on.
 */
final class Bench {
  /** Seconds in which a team may drive the robot of its choice to the halfway line's end. */
  private static final double TIME_TO_LEAVE = 10;

  private static final double REACH = 1;

  /** Seconds between two robots, in which vision comes to show the first. */
  private static final double CARRYING = 1;

  private final TeamColor team;
  private final Game game;
  private final Hands hands;
  private final Deque<Integer> ids = new ArrayDeque<>();
  private double overdue;
  private double busyUntil = Double.NEGATIVE_INFINITY;

  Bench(TeamColor team, Game game, Hands hands) {
    this.team = team;
    this.game = game;
    this.hands = hands;
  }

  /** Takes a robot off for each card, and brings one on when there is room for it. */
  void serve(Scene scene) {
    TeamRecord record = game.team(team);
    if ((!record.isCarded() && ids.isEmpty()) || game.now() < busyUntil) {
      return;
    }
    List<Robot> robots = scene.players(team);
    int excess = robots.size() - record.allowedRobots();
    overdue = excess > 0 ? overdue + scene.seconds() : 0;
    if (excess > 0) {
      sendOff(scene, robots);
    } else if (excess < 0 && !ids.isEmpty()) {
      bringOn(scene);
    }
  }

  /** Changes a robot that waits for it for one with another id; tells whether there was one. */
  boolean substitute(Scene scene) {
    List<Robot> robots = scene.truth().robots(team);
    Optional<Robot> leaver = robots.stream().filter(robot -> isWaiting(robot, scene)).findFirst();
    if (leaver.isEmpty() || game.now() < busyUntil) {
      return false;
    }
    takeOff(leaver.get());
    // If the ground has no robot with the new id, the old one comes back after all.
    IntStream.range(0, Robot.ID_COUNT)
        .filter(id -> !ids.contains(id) && scene.truth().robot(team, id).isEmpty())
        .findFirst()
        .ifPresent(ids::push);
    return true;
  }

  private void sendOff(Scene scene, List<Robot> robots) {
    int keeper = game.team(team).keeper;
    Robot leaver =
        robots.stream()
            .min(
                Comparator.<Robot, Boolean>comparing(robot -> robot.id() == keeper)
                    .thenComparing(this::toBench))
            .orElseThrow();
    if (isWaiting(leaver, scene) || (overdue >= TIME_TO_LEAVE && !game.isClockRunning())) {
      takeOff(leaver);
    } else if (overdue >= TIME_TO_LEAVE
        && scene.in(Phase.RUNNING)
        && !game.team(team.opponent()).takesAdvantage) {
      scene.call(Call.Kind.TOO_MANY_ROBOTS, team);
    }
  }

  private void takeOff(Robot robot) {
    hands.takeOff(robot);
    ids.push(robot.id());
    busyUntil = game.now() + CARRYING;
  }

  private void bringOn(Scene scene) {
    double y = (game.pitch.field.width() + game.pitch.field.sideMargin()) / 2;
    var door = new Vec2(game.pitch.side(team) * Pitch.ROOM, scene.ball().y() > 0 ? -y : y);
    if (scene.truth().robots().stream().allMatch(r -> r.position().distanceTo(door) > Pitch.ROOM)) {
      int id = ids.pop();
      // The team may have put it back itself.
      if (scene.truth().robot(team, id).isEmpty()) {
        hands.put(team, id, door, door.negated().direction());
        busyUntil = game.now() + CARRYING;
      }
    }
  }

  private boolean isWaiting(Robot robot, Scene scene) {
    return (toBench(robot) == 0 || game.pitch.isParked(robot))
        && Pitch.gap(robot, scene.ball()) >= Pitch.ROOM;
  }

  /** Returns the metres to where a robot is partly in the margin, and near the halfway line. */
  private double toBench(Robot robot) {
    Vec2 at = robot.position();
    return Math.hypot(
        Math.max(0, Math.abs(at.x()) - Pitch.ROBOT_RADIUS - REACH),
        Math.max(0, game.pitch.field.width() / 2 - Pitch.ROBOT_RADIUS - Math.abs(at.y())));
  }
}
