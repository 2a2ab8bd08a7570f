package org.pitchwork.tracker.kalman.ball;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.pitchwork.api.world.Ball;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tracker.kalman.filter.LineFit;

/** Sightings of a ball that nothing has touched in between, to be fitted as a whole. */
final class Stretch {
  /** Three seconds under two cameras; later sightings push out the middle ones. */
  private static final int MOST_SIGHTINGS = 360;

  /** In m²: no model of ours is good to less than a millimetre or so. */
  private static final double MODEL_VARIANCE = 1e-6;

  private final List<Sighting> sightings = new ArrayList<>();

  void add(Sighting sighting) {
    if (sightings.size() == MOST_SIGHTINGS) {
      sightings.remove(MOST_SIGHTINGS / 2);
    }
    sightings.add(sighting);
  }

  void dropLast() {
    sightings.remove(sightings.size() - 1);
  }

  int size() {
    return sightings.size();
  }

  Sighting first() {
    return sightings.get(0);
  }

  Sighting last() {
    return sightings.get(sightings.size() - 1);
  }

  /** Returns the seconds from the first sighting to the last. */
  double span() {
    return sightings.isEmpty() ? 0 : last().time() - first().time();
  }

  /** Tells whether a fit's cost is no more than noise and small errors of the model explain. */
  boolean isExplainedBy(LineFit.Solution fit) {
    return fit.cost() < 10 + 4 * sightings.size();
  }

  /**
   * Sets up a straight run on the ground. Both functions give the metres that friction has cost by
   * the seconds since {@code start}; the fit's factor scales the second.
   */
  LineFit onGround(
      double start, Vec2 velocity, DoubleUnaryOperator known, DoubleUnaryOperator unknown) {
    Vec2 way = velocity.withLength(1);
    double speed = velocity.length();
    var fit = new LineFit();
    for (Sighting sighting : sightings) {
      double t = sighting.time() - start;
      fit.add(
          t,
          sighting.image().plus(way.times(known.applyAsDouble(t))),
          way.times(unknown.applyAsDouble(t)),
          variance(sighting, speed));
    }
    return fit;
  }

  /**
   * Sets up a flight that leaves the ground at {@code start}; the fit's factor is its climb then.
   * The ball is on each ray at {@code image + tilt * height}, which is linear in the climb.
   */
  LineFit inAir(double start, double speed) {
    var fit = new LineFit();
    for (Sighting sighting : sightings) {
      double t = sighting.time() - start;
      // Air drag and a camera that is not quite where it says both tell more as the flight goes on.
      double stray = 0.01 * t;
      fit.add(
          t,
          sighting.image().minus(sighting.tilt().times(Ball.GRAVITY * t * t / 2)),
          sighting.tilt().times(t),
          variance(sighting, speed) + stray * stray);
    }
    return fit;
  }

  private double variance(Sighting sighting, double speed) {
    return sighting.variance(speed, first().camera()) + MODEL_VARIANCE;
  }
}
