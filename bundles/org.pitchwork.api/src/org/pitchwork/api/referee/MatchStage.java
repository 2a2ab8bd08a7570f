package org.pitchwork.api.referee;

/** The parts of a match, in order. Later releases may add parts. */
public enum MatchStage {
  BEFORE_FIRST_HALF,
  FIRST_HALF,
  HALF_TIME,
  BEFORE_SECOND_HALF,
  SECOND_HALF,
  EXTRA_TIME_BREAK,
  BEFORE_EXTRA_FIRST_HALF,
  EXTRA_FIRST_HALF,
  EXTRA_HALF_TIME,
  BEFORE_EXTRA_SECOND_HALF,
  EXTRA_SECOND_HALF,
  SHOOTOUT_BREAK,
  SHOOTOUT,
  AFTER_MATCH,
  UNKNOWN
}
