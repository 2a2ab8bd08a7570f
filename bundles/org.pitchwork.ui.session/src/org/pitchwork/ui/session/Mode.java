package org.pitchwork.ui.session;

/** What a session runs. */
public enum Mode {
  /** Two teams in the built-in simulator. */
  SIMULATION,
  /** One team in real time, on the vision, referee and radio of its setup. */
  LIVE,
  /** The radio and the drive alone, for driving one robot by hand. */
  BENCH,
  /** A recording or a league log. */
  REPLAY
}
