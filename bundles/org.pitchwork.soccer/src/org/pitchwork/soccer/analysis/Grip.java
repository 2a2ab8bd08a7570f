package org.pitchwork.soccer.analysis;

/** Whether one robot's dribbler has the ball, which a camera sees only to a centimetre or two. */
final class Grip {
  /** Seconds for which a sensor, or the question, may pause. */
  private static final double GAP = 0.15;

  /**
   * Seconds after which a ball that is seen at the kicker has been reached, whatever a sensor says.
   */
  private static final double SURE = 0.25;

  private double sensedAt = Double.NEGATIVE_INFINITY;
  private double seenAt = Double.NEGATIVE_INFINITY;
  private double seenSince;

  /** Takes what the camera and the sensor say now, and returns the answer. */
  boolean follow(boolean seen, boolean sensed, double now) {
    if (!seen) {
      return false;
    }
    seenSince = now - seenAt > GAP ? now : seenSince;
    seenAt = now;
    sensedAt = sensed ? now : sensedAt;
    return now - sensedAt < GAP || now - seenSince > SURE;
  }
}
