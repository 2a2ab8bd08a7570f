package org.pitchwork.tracker.kalman.latency;

/**
 * Relates the cycle's clock to vision's by the quickest recent frames. The two need not agree, nor
 * even run at the same rate, as with a simulator on a busy computer.
 */
final class VisionClock {
  /** Seconds; a quick frame is remembered for one to two of these. */
  private static final double SPELL = 0.25;

  private double spellStart = Double.NEGATIVE_INFINITY;
  private double lagInThisSpell = Double.POSITIVE_INFINITY;
  private double lagInLastSpell = Double.POSITIVE_INFINITY;

  void observe(double arrival, double capture) {
    if (arrival - spellStart > SPELL) {
      lagInLastSpell = arrival - spellStart > 2 * SPELL ? Double.POSITIVE_INFINITY : lagInThisSpell;
      lagInThisSpell = Double.POSITIVE_INFINITY;
      spellStart = arrival;
    }
    lagInThisSpell = Math.min(lagInThisSpell, arrival - capture);
  }

  /** Returns the capture time of a frame that would arrive at {@code now}, after a first has. */
  double captureTimeAt(double now) {
    return now - Math.min(lagInThisSpell, lagInLastSpell);
  }
}
