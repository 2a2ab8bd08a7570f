package org.pitchwork.tracker.kalman.latency;

import org.pitchwork.tracker.kalman.filter.Average;

/**
 * Relates the cycle's clock to vision's by the quickest recent frames. The two need not agree, nor
 * even run at the same rate: a simulator on a busy computer falls further behind all the time.
 */
final class VisionClock {
  /** Seconds; a quick frame is remembered for one to two of these. */
  private static final double SPELL = 0.25;

  /** A frame's arrival, and that time less its capture time. */
  private record Lag(double arrival, double seconds) {}

  private static final Lag NONE = new Lag(0, Double.POSITIVE_INFINITY);

  /** The seconds that vision loses each second. */
  private final Average drift = new Average(0, 0, 4);

  private double spellStart = Double.NEGATIVE_INFINITY;
  private double lagAtSpellStart;
  private Lag thisSpell = NONE;
  private Lag lastSpell = NONE;

  void observe(double arrival, double capture) {
    double spell = arrival - spellStart;
    if (spell > SPELL) {
      double lag = Math.min(at(thisSpell, arrival), arrival - capture);
      boolean unbroken = spell < 2 * SPELL;
      if (unbroken) {
        drift.add((lag - lagAtSpellStart) / spell);
      }
      lagAtSpellStart = unbroken ? lag : arrival - capture;
      lastSpell = unbroken ? thisSpell : NONE;
      thisSpell = NONE;
      spellStart = arrival;
    }
    if (arrival - capture <= at(thisSpell, arrival)) {
      thisSpell = new Lag(arrival, arrival - capture);
    }
  }

  /** Returns the capture time of a frame that would arrive at {@code now}, after a first has. */
  double captureTimeAt(double now) {
    return now - Math.min(at(thisSpell, now), at(lastSpell, now));
  }

  /** Too much drift only favours newer frames, which is safe; so it is rounded up. */
  private double at(Lag lag, double now) {
    double rate = Math.max(0, Math.min(1, 1.5 * drift.mean()));
    return lag.seconds() + rate * (now - lag.arrival());
  }
}
