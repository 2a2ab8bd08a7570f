package org.pitchwork.tracker.kalman.filter;

import org.pitchwork.geometry.Vec2;

/**
 * Measures noise without a model of the motion: by how far each of one camera's positions lies from
 * the line between its neighbours. Over two frames, acceleration adds under half a millimetre.
 */
public final class Roughness {
  /** In seconds. */
  private static final double LONGEST_SPAN = 0.045;

  private double firstAt = Double.NEGATIVE_INFINITY;
  private double secondAt = Double.NEGATIVE_INFINITY;
  private Vec2 first = Vec2.ZERO;
  private Vec2 second = Vec2.ZERO;

  /** Takes the next value, in which {@code axes} of the two axes are in use. */
  public void add(double time, Vec2 value, int axes, NoiseMeter meter) {
    if (time - firstAt < LONGEST_SPAN && time > secondAt && secondAt > firstAt) {
      double share = (secondAt - firstAt) / (time - firstAt);
      Vec2 off = second.minus(first.interpolate(value, share));
      meter.add(off.dot(off) / axes / (1 + share * share + (1 - share) * (1 - share)));
    }
    firstAt = secondAt;
    first = second;
    secondAt = time;
    second = value;
  }

  /** Starts a new series, as when another camera takes over. */
  public void interrupt() {
    firstAt = Double.NEGATIVE_INFINITY;
    secondAt = Double.NEGATIVE_INFINITY;
  }
}
