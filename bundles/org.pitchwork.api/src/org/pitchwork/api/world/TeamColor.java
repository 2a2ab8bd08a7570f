package org.pitchwork.api.world;

/** The colour of a team's centre markers. */
public enum TeamColor {
  BLUE,
  YELLOW;

  public TeamColor opponent() {
    return this == BLUE ? YELLOW : BLUE;
  }
}
