package org.pitchwork.match.statistics;

import org.pitchwork.api.world.TeamColor;
import org.pitchwork.sim.settings.Words;

/**
 * One step of a count, with enough to find it in a plot or a recording.
 *
 * @param detail for people
 */
public record Event(double time, Count count, TeamColor team, String detail) {
  /** Returns the event in words, without its time. */
  public String describe() {
    return Words.of(team) + " " + detail;
  }
}
