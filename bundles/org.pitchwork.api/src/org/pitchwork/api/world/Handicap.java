package org.pitchwork.api.world;

/** What keeps one of our robots from some roles, or from all. Later releases may add values. */
public enum Handicap {
  /** The operator has taken it out of play. It gets only stops. */
  BENCHED,
  /** It waits in the substitution area, where the referee does not count it. */
  PARKED,
  /** No camera has seen it for too long. It gets only stops. */
  UNSEEN,
  /** It does not move as it is told, though nothing is in its way. */
  NO_DRIVE,
  /** Its kicker does not charge, or does not fire. */
  NO_KICKER,
  /** Its dribbler does not hold the ball. */
  NO_DRIBBLER;

  /** Tells whether a robot with this handicap can fill no role at all. */
  public boolean barsFromPlay() {
    return this != NO_KICKER && this != NO_DRIBBLER;
  }
}
