package org.pitchwork.ui.session;

import java.util.Map;
import java.util.Optional;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.match.Match;
import org.pitchwork.runtime.TeamLoop;

/**
 * What code may touch between two cycles; see {@link Session#onControlThread}.
 *
 * @param teams those that run here
 * @param match present in a simulation
 */
public record Backstage(Map<TeamColor, TeamLoop> teams, Optional<Match> match) {
  static final Backstage EMPTY = new Backstage(Map.of(), Optional.empty());

  public boolean isSimulated() {
    return match.isPresent();
  }

  public Optional<TeamLoop> team(TeamColor color) {
    return Optional.ofNullable(teams.get(color));
  }
}
