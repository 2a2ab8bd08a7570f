package org.pitchwork.match.statistics;

import java.util.Locale;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.sim.settings.Words;

/**
 * One step of a count, with enough to find it in a plot or a recording.
 *
 * @param detail for people
 */
public record Event(double time, Count count, TeamColor team, String detail) {
  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f s: %s %s", time, Words.of(team), detail);
  }
}
