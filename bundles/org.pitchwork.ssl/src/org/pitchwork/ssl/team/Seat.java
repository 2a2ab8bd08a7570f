package org.pitchwork.ssl.team;

import org.pitchwork.api.referee.RefereeMessage;

/** Where the game controller has our name. */
public enum Seat {
  NONE,
  OUR_COLOUR,
  OTHER_COLOUR,
  /** Only then must a team state its colour, which the controller takes on trust. */
  BOTH_COLOURS;

  public static Seat of(TeamIdentity team, RefereeMessage message) {
    boolean other = message.team(team.color().opponent()).name().equals(team.name());
    if (message.team(team.color()).name().equals(team.name())) {
      return other ? BOTH_COLOURS : OUR_COLOUR;
    }
    return other ? OTHER_COLOUR : NONE;
  }

  /** Tells whether a request would be for the robots that we drive. */
  public boolean isOurs() {
    return this == OUR_COLOUR || this == BOTH_COLOURS;
  }
}
