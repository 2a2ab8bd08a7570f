package org.pitchwork.ui.session;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.TeamInfo;
import org.pitchwork.api.world.TeamColor;

/** A moment worth jumping to. */
public record Marker(double time, Kind kind, TeamColor team) {
  /** What happened. */
  public enum Kind {
    GOAL,
    FOUL
  }

  /** Returns the goals and fouls that the referee booked between two messages. */
  static List<Marker> between(double time, RefereeMessage before, RefereeMessage after) {
    var markers = new ArrayList<Marker>();
    for (TeamColor team : TeamColor.values()) {
      TeamInfo was = before.team(team);
      TeamInfo is = after.team(team);
      if (is.score() > was.score()) {
        markers.add(new Marker(time, Kind.GOAL, team));
      }
      if (is.fouls() > was.fouls()) {
        markers.add(new Marker(time, Kind.FOUL, team));
      }
    }
    return markers;
  }

  public String words() {
    return Words.of(kind) + " by " + Words.lower(team);
  }
}
