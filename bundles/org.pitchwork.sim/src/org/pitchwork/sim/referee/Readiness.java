package org.pitchwork.sim.referee;

import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;

/** Whether the robots stand as the next command needs. The referee waits for that, for a while. */
final class Readiness {
  /** m/s; robots that are faster are still on their way. */
  private static final double SETTLED = 0.5;

  private static final double BEHIND_PENALTY = 1;

  private Readiness() {}

  static boolean forRestart(Scene scene) {
    return scene.players().stream().allMatch(robot -> Pitch.gap(robot, scene.ball()) >= Pitch.ROOM);
  }

  /** A team that has placed the ball for its own kick need not back off first. */
  static boolean forKickBy(TeamColor team, Scene scene) {
    return scene.players(team.opponent()).stream()
        .allMatch(robot -> Pitch.gap(robot, scene.ball()) >= Pitch.ROOM - Ball.RADIUS);
  }

  static boolean forKickoff(Scene scene) {
    int kickers = 0;
    for (Robot robot : scene.players()) {
      boolean inCircle =
          robot.position().length() < scene.pitch().field.centreCircleRadius() + Pitch.ROBOT_RADIUS;
      if (inCircle && robot.team() == scene.game().owner) {
        kickers++;
      } else if (inCircle || scene.pitch().halfOf(robot.position()) != robot.team()) {
        return false;
      }
    }
    return kickers <= 1 && isSettled(scene);
  }

  static boolean forPenalty(Scene scene) {
    TeamColor takers = scene.game().owner;
    double back = scene.pitch().side(takers);
    int kickers = 0;
    for (Robot robot : scene.players()) {
      double x = robot.position().x();
      if (robot.team() != takers && robot.id() == scene.game().team(robot.team()).keeper) {
        if (Math.abs(x + back * scene.pitch().field.length() / 2) > Pitch.ROBOT_RADIUS) {
          return false;
        }
      } else if ((x - scene.ball().x()) * back < BEHIND_PENALTY) {
        if (robot.team() != takers || ++kickers > 1) {
          return false;
        }
      }
    }
    return isSettled(scene);
  }

  private static boolean isSettled(Scene scene) {
    return scene.truth().robots().stream()
        .allMatch(robot -> robot.velocity().linear().length() < SETTLED);
  }
}
