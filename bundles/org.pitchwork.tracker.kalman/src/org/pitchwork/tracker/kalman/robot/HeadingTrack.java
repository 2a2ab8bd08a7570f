package org.pitchwork.tracker.kalman.robot;

import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tracker.kalman.camera.Shot;
import org.pitchwork.tracker.kalman.filter.NoiseMeter;
import org.pitchwork.tracker.kalman.filter.Roughness;

/** A robot's heading, kept unwrapped on the first axis of a filter. */
final class HeadingTrack {
  /** Radians; a detection that is further off has misread the pattern. */
  private static final double GATE = 1;

  private static final int MOST_MISREADS = 3;

  /** Seconds beyond which a turn is not carried on. */
  private static final double LONGEST_COAST = 0.5;

  private final AgileFilter filter;
  private final NoiseMeter noise;
  private final Roughness roughness = new Roughness();
  private int misreads;

  HeadingTrack(Rotation first, Shot shot, NoiseMeter noise) {
    this.noise = noise;
    filter =
        new AgileFilter(
            shot.time(), new Vec2(first.radians(), 0), noise.variance(), AgileFilter.TURNING);
  }

  /** Returns false once the detections have disagreed with this track too often in a row. */
  boolean take(Rotation detected, Shot shot) {
    double expected = filter.state().positionAt(shot.time()).x();
    double off = Rotation.wrap(detected.radians() - expected);
    if (Math.abs(off) > GATE) {
      return ++misreads < MOST_MISREADS && shot.time() - filter.state().time() < LONGEST_COAST;
    }
    misreads = 0;
    var unwrapped = new Vec2(expected + off, 0);
    roughness.add(shot.time(), unwrapped, 1, noise);
    filter.take(
        shot.time(), unwrapped, noise.variance() + shot.timeVariance() * turnRate() * turnRate());
    return true;
  }

  Rotation at(double time) {
    double until = Math.min(time, filter.state().time() + LONGEST_COAST);
    return Rotation.of(filter.state().positionAt(until).x());
  }

  double turnRate() {
    return filter.state().velocity().x();
  }
}
