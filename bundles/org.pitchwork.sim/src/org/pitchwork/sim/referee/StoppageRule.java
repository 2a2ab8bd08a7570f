package org.pitchwork.sim.referee;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.pitchwork.api.referee.MatchStage;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;

/** Robots stand still in HALT and go slowly in STOP. Each is called once a command. */
final class StoppageRule implements Rule {
  private static final double STOP_SPEED = 1.5;
  private static final double STILL_SPEED = 0.05;
  private static final double STILL_TURN_RATE = 0.5;

  private final Set<String> called = new HashSet<>();

  /** Since when each robot has been too fast. */
  private final Map<String, Double> since = new HashMap<>();

  @Override
  public void judge(Scene scene) {
    boolean halted = scene.in(Phase.HALT);
    Game game = scene.game();
    boolean free = game.isBreak() || game.stage == MatchStage.AFTER_MATCH;
    if (free || game.age() < GRACE || !(halted || scene.in(Phase.STOP))) {
      return;
    }
    for (Robot robot : scene.truth().robots()) {
      double speed = robot.velocity().linear().length() - scene.sight().speed();
      boolean breach =
          halted
              ? speed > STILL_SPEED || Math.abs(robot.velocity().angular()) > STILL_TURN_RATE
              : speed > STOP_SPEED;
      String name = robot.team() + " " + robot.id();
      if (!breach) {
        since.remove(name);
      } else if (game.now() - since.computeIfAbsent(name, unused -> game.now())
              >= scene.sight().lasting()
          && called.add(name)) {
        scene.call(halted ? Call.Kind.MOVED_IN_HALT : Call.Kind.TOO_FAST_IN_STOP, robot);
      }
    }
  }
}
