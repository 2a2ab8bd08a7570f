package org.pitchwork.runtime.roster;

import java.util.Optional;
import org.pitchwork.api.radio.Kick;

/** Notices a kicker that does not charge, by its reports, or does not fire, by the ball. */
final class KickerWatch {
  /** Seconds for which a kick must have been asked for, so that the robot has surely heard. */
  private static final double HEARD = 0.12;

  /** Seconds from the touch within which the ball must be seen to leave. */
  private static final double PATIENCE = 0.4;

  /** In m/s; a softer kick cannot be told from a push. */
  private static final double SOFTEST = 1.5;

  /** The share of the asked speed that shows a kick; a chip has 0.7 along the ground. */
  private static final double KICKED = 0.4;

  /** Seconds after a kick in which a sound kicker may be empty. */
  private static final double RECHARGING = 3;

  /** A kicker is dead if it reports less than this share after charging for so many seconds. */
  private static final double EMPTY = 0.2;

  private static final double CHARGING = 6;

  private final Strikes strikes = new Strikes();
  private double armedSince;
  private double armedAt = Double.NEGATIVE_INFINITY;
  private double touchedAt = Double.POSITIVE_INFINITY;
  private double asked;
  private boolean fair;
  private double kickedAt = Double.NEGATIVE_INFINITY;
  private double emptySince = Double.POSITIVE_INFINITY;
  private boolean flat;

  boolean hasFailed(double now) {
    return flat || strikes.isOut(now);
  }

  /** Takes a report of the charge, from 0 to 1. */
  void hear(double charge, boolean mayCharge, double now) {
    emptySince = charge < EMPTY && mayCharge ? Math.min(emptySince, now) : Double.POSITIVE_INFINITY;
    flat = charge < EMPTY && (flat || now - emptySince > CHARGING);
  }

  void watch(Grip grip, Optional<Kick> kick, double now) {
    boolean armed = kick.filter(it -> it.speed() >= SOFTEST).isPresent();
    if (armed) {
      // A skill that is only just on target arms the kicker on and off.
      armedSince = now - armedAt > HEARD ? now : armedSince;
      armedAt = now;
    }
    if (!Double.isFinite(touchedAt) && armed && !grip.gone()) {
      touchedAt = now;
      asked = kick.orElseThrow().speed();
      fair = false;
    }
    if (!Double.isFinite(touchedAt)) {
      return;
    }
    if (!fair
        && armed
        && grip.touching()
        && now - armedSince >= HEARD
        && now - kickedAt > RECHARGING) {
      fair = true;
      touchedAt = now;
    }
    fair &= !grip.contested();
    if (grip.gone() && grip.speed() > Math.max(KICKED * asked, 1)) {
      strikes.worked();
      kickedAt = now;
      touchedAt = Double.POSITIVE_INFINITY;
    } else if (now - touchedAt > PATIENCE) {
      if (fair) {
        strikes.failed(now);
      }
      touchedAt = Double.POSITIVE_INFINITY;
    }
  }
}
