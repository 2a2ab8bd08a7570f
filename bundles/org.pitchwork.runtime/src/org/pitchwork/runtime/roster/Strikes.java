package org.pitchwork.runtime.roster;

/**
 * Counts the failures in a row of a kicker or a dribbler. One that has failed gets no work by which
 * to prove itself, so after a while it has another chance.
 */
final class Strikes {
  private static final int MOST = 2;

  /** Seconds until that chance; they double each time that it is wasted. */
  private static final double FIRST_BAN = 30;

  private static final double LONGEST_BAN = 240;

  private int count;
  private double ban = FIRST_BAN;
  private double bannedUntil = Double.NEGATIVE_INFINITY;

  void worked() {
    count = 0;
    ban = FIRST_BAN;
    bannedUntil = Double.NEGATIVE_INFINITY;
  }

  void failed(double now) {
    if (!isOut(now) && ++count >= MOST) {
      bannedUntil = now + ban;
      ban = Math.min(LONGEST_BAN, 2 * ban);
    }
  }

  boolean isOut(double now) {
    return now < bannedUntil;
  }
}
