package org.pitchwork.match.statistics;

import org.pitchwork.sim.settings.Words;

/** What is counted for each team. */
public enum Count {
  GOALS,
  /** Hard kicks at the goal or just beside it. */
  SHOTS,
  /** Kicks towards a team-mate, judged as the ball leaves. */
  PASSES,
  /** Passes that a team-mate touched before an opponent did or play stopped. */
  PASSES_ARRIVED,
  /** Kicks that were neither shot nor pass, such as clearances. */
  OTHER_KICKS,
  FOULS,
  CARDS,
  /** Moving in HALT; too fast or too near the ball in STOP. */
  BREACHES,
  PLACEMENTS,
  PLACEMENTS_SUCCEEDED,
  /** Play stopped for lack of progress, which counts for both, or a restart was never taken. */
  STALLS,
  /** A robot went back to a role within half a second of leaving it. */
  ROLE_FLICKERS,
  /** The team's safety braked all its robots, as when a plugin throws. */
  SAFETY_STOPS;

  /** Returns the name that reports use, such as "passes-arrived". */
  public String word() {
    return Words.of(this);
  }
}
