package org.pitchwork.tracker.kalman.robot;

import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tracker.kalman.camera.Shot;
import org.pitchwork.tracker.kalman.filter.MotionFilter;
import org.pitchwork.tracker.kalman.filter.NoiseMeter;
import org.pitchwork.tracker.kalman.filter.Roughness;

/**
 * A robot's heading, kept unwrapped on the first axis of a filter. A pattern that is read the wrong
 * way round still turns with its robot, so it is followed less its skew until that has lasted.
 */
final class HeadingTrack {
  /** Radians by which a detection may miss, beside five deviations of noise; and the most. */
  private static final double GATE = 0.15;

  private static final double WIDEST = 1;

  /** The rad/s by which a blow may change the turn. */
  private static final double BLOW = 8;

  /** Seconds for which a skew must last to be a robot that was really turned round. */
  private static final double PATIENCE = 0.35;

  /** Seconds for which a heading that has replaced another is young. */
  private static final double TRIAL = 2;

  /** The detections in a row, each skewed in another way, after which the turn is not known. */
  private static final int MOST_MISREADS = 3;

  /** Seconds beyond which a turn is not carried on. */
  private static final double LONGEST_COAST = 0.5;

  /** Seconds in which the rate of turn is learned. */
  private static final double SETTLING = 0.06;

  private final NoiseMeter noise;
  private final Roughness roughness = new Roughness();
  private AgileFilter filter;
  private double startedAt;
  private double agreedAt;
  private double skew;
  private double formerSkew;
  private int misreads;

  HeadingTrack(Rotation first, Shot shot, NoiseMeter noise) {
    this.noise = noise;
    filter = start(first, shot);
  }

  /** Takes a detection, and tells whether it is believed as it is. */
  boolean take(Rotation detected, Shot shot) {
    double time = shot.time();
    double unseen = Math.abs(time - filter.state().time());
    double expected = filter.state().positionAt(time).x();
    double off = Rotation.wrap(detected.radians() - expected);
    double gate = gate(unseen);
    if (Math.abs(off) <= gate) {
      misreads = 0;
      agreedAt = Math.max(agreedAt, time);
      follow(expected + off, shot);
      return true;
    }
    double beyondSkew = Rotation.wrap(off - skew);
    if (misreads > 0 && Math.abs(beyondSkew) <= gate) {
      follow(expected + beyondSkew, shot);
      if (time - agreedAt > patience(gate)) {
        MotionFilter state = filter.state();
        state.set(state.position().plus(new Vec2(skew, 0)), state.velocity());
        roughness.interrupt();
        misreads = 0;
        formerSkew = agreedAt - startedAt > PATIENCE ? -skew : 0;
        startedAt = agreedAt;
        agreedAt = time;
      }
    } else if (++misreads >= MOST_MISREADS || unseen > LONGEST_COAST / 2) {
      filter = start(detected, shot);
    } else {
      skew = off;
    }
    return false;
  }

  Rotation at(double time) {
    double until = Math.min(time, filter.state().time() + LONGEST_COAST);
    return Rotation.of(filter.state().positionAt(until).x());
  }

  double turnRate() {
    return filter.state().velocity().x();
  }

  private AgileFilter start(Rotation first, Shot shot) {
    startedAt = shot.time();
    agreedAt = startedAt;
    formerSkew = 0;
    misreads = 0;
    roughness.interrupt();
    return new AgileFilter(
        shot.time(), new Vec2(first.radians(), 0), noise.variance(), AgileFilter.TURNING);
  }

  /** A young heading gives way to the one that it replaced, or to one that has lasted longer. */
  private double patience(double gate) {
    double age = agreedAt - startedAt;
    boolean returns =
        age < TRIAL && formerSkew != 0 && Math.abs(Rotation.wrap(skew - formerSkew)) < gate;
    return Math.min(PATIENCE, (returns ? 0 : age) + SETTLING / 2);
  }

  private double gate(double unseen) {
    if (agreedAt - startedAt < SETTLING) {
      return WIDEST;
    }
    double turn = (BLOW + Math.abs(turnRate())) * unseen;
    return Math.min(WIDEST, GATE + 5 * Math.sqrt(noise.variance()) + turn);
  }

  private void follow(double radians, Shot shot) {
    var unwrapped = new Vec2(radians, 0);
    roughness.add(shot.time(), unwrapped, 1, noise);
    filter.take(
        shot.time(), unwrapped, noise.variance() + shot.timeVariance() * turnRate() * turnRate());
  }
}
