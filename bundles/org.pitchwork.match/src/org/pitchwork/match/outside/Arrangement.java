package org.pitchwork.match.outside;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.Contest;
import org.pitchwork.match.Match;
import org.pitchwork.match.serve.SimulatorHands;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.sim.settings.Division;

/**
 * Where and by what rules matches are played, whoever plays them.
 *
 * @param settings the simulator's; on an outside ground only those of the referee count
 * @param patience the real seconds for which another program may be silent
 */
public record Arrangement(
    Division division,
    Settings settings,
    Optional<OutsideGround> ground,
    double patience,
    Plugins plugins) {
  /**
   * Sets up a match, and starts the programs that it needs.
   *
   * @param logs the start of the names of the files that keep those programs' output, if any do
   * @throws InputException if a team or program cannot start
   */
  public Contest meet(
      Map<TeamColor, Contender> teams, long seed, Optional<Path> logs, Consumer<String> news) {
    if (ground.isEmpty() && teams.values().stream().allMatch(Contender.Ours.class::isInstance)) {
      return simulated(teams, seed).begin();
    }
    return new Meeting(this, teams, seed, logs, news);
  }

  /** Returns a match in our simulator, joined by those of the teams that are ours. */
  public Match simulated(Map<TeamColor, Contender> teams, long seed) {
    Settings tuned = settings;
    for (var entry : teams.entrySet()) {
      Setting<Double> speed = SimulatorHands.dribblerSpeed(entry.getKey());
      if (entry.getValue() instanceof Contender.Outside team
          && team.dribblerSpeed().isPresent()
          && !settings.isSet(speed)) {
        tuned = tuned.with(speed, team.dribblerSpeed().getAsDouble());
      }
    }
    var match = new Match(division, tuned, seed);
    teams.forEach(
        (color, team) -> {
          match.referee().setName(color, team.name());
          if (team instanceof Contender.Ours ours) {
            match.join(color, ours.setup(), plugins);
          }
        });
    return match;
  }
}
