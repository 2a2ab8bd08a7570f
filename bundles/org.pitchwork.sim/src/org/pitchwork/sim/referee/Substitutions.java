package org.pitchwork.sim.referee;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.TeamColor;

/** Halts the game once in a stoppage for the teams that have asked to change a robot. */
final class Substitutions {
  private static final double SECONDS = 20;

  /** Seconds that are left once the robot has been taken off, to bring the other on. */
  private static final double FINISHING = 3;

  private final Game game;
  private final Map<TeamColor, Bench> benches;
  private final Set<TeamColor> served = EnumSet.noneOf(TeamColor.class);
  private boolean granted;
  private long haltedWith = -1;

  Substitutions(Game game, Map<TeamColor, Bench> benches) {
    this.game = game;
    this.benches = benches;
  }

  void step(Scene scene) {
    granted &= !game.isClockRunning();
    if (haltedWith >= 0) {
      goOn(scene);
    } else if (!granted && scene.in(Phase.STOP) && game.next != null && game.age() >= 0) {
      grant(scene);
    }
  }

  private void grant(Scene scene) {
    for (TeamColor team : TeamColor.values()) {
      TeamRecord record = game.team(team);
      if (record.wantsSubstitution) {
        granted = true;
        record.substitutionTimeLeft = SECONDS;
        scene.call(Call.Kind.SUBSTITUTION, team);
        if (record.substitutionsLeft == 0) {
          scene.call(Call.Kind.TOO_MANY_SUBSTITUTIONS, team);
        }
        record.substitutionsLeft = Math.max(0, record.substitutionsLeft - 1);
      }
    }
    if (granted) {
      served.clear();
      game.give(RefereeCommand.HALT);
      haltedWith = game.counter;
    }
  }

  private void goOn(Scene scene) {
    boolean ours = haltedWith == game.counter;
    benches.forEach(
        (team, bench) -> {
          TeamRecord record = game.team(team);
          if (record.substitutionTimeLeft > 0) {
            serve(scene, team, bench);
            boolean going = ours && record.wantsSubstitution;
            record.substitutionTimeLeft =
                going ? Math.max(0, record.substitutionTimeLeft - scene.seconds()) : 0;
            record.wantsSubstitution = record.substitutionTimeLeft > 0;
          }
        });
    if (benches.keySet().stream().allMatch(team -> game.team(team).substitutionTimeLeft == 0)) {
      haltedWith = -1;
      if (ours) {
        game.give(RefereeCommand.STOP);
      }
    }
  }

  private void serve(Scene scene, TeamColor team, Bench bench) {
    if (game.age() >= Rule.GRACE && !served.contains(team) && bench.substitute(scene)) {
      served.add(team);
      game.team(team).substitutionTimeLeft = FINISHING;
    }
  }
}
