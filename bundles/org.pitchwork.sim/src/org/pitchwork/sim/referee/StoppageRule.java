package org.pitchwork.sim.referee;

import java.util.HashSet;
import java.util.Set;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;

/** Robots stand still in HALT and go slowly in STOP. Each is called once a command. */
final class StoppageRule implements Rule {
  private static final double STOP_SPEED = 1.5;
  private static final double STILL_SPEED = 0.05;
  private static final double STILL_TURN_RATE = 0.5;

  private final Set<String> called = new HashSet<>();

  @Override
  public void judge(Scene scene) {
    boolean halted = scene.in(Phase.HALT);
    if (scene.game().age() < GRACE || !(halted || scene.in(Phase.STOP))) {
      return;
    }
    for (Robot robot : scene.truth().robots()) {
      double speed = robot.velocity().linear().length();
      boolean breach =
          halted
              ? speed > STILL_SPEED || Math.abs(robot.velocity().angular()) > STILL_TURN_RATE
              : speed > STOP_SPEED;
      if (breach && called.add(robot.team() + " " + robot.id())) {
        scene.call(halted ? Call.Kind.MOVED_IN_HALT : Call.Kind.TOO_FAST_IN_STOP, robot);
      }
    }
  }
}
