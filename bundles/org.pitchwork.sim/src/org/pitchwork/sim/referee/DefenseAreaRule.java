package org.pitchwork.sim.referee;

import org.pitchwork.api.world.Robot;
import org.pitchwork.sim.physics.Touch;

/** In a defense area, only its keeper may touch the ball. */
final class DefenseAreaRule implements Rule {
  @Override
  public void judge(Scene scene) {
    if (scene.game().isInPlay()) {
      for (Touch touch : scene.truth().touches()) {
        scene.truth().robot(touch.team(), touch.id()).ifPresent(robot -> judge(scene, robot));
      }
    }
  }

  private static void judge(Scene scene, Robot robot) {
    double toTheirs =
        scene.pitch().defenseArea(robot.team().opponent()).distanceTo(robot.position());
    double toOwn = scene.pitch().defenseArea(robot.team()).distanceTo(robot.position());
    double doubt = scene.sight().metres();
    if (toTheirs < Pitch.ROBOT_RADIUS - doubt) {
      scene.call(Call.Kind.ATTACKER_IN_DEFENSE_AREA, robot);
    } else if (toOwn < -Pitch.ROBOT_RADIUS - doubt
        && robot.id() != scene.game().team(robot.team()).keeper) {
      scene.call(Call.Kind.DEFENDER_IN_DEFENSE_AREA, robot);
    }
  }
}
