package org.pitchwork.runtime.kicking;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.geometry.Vec2;

/**
 * How a ball left a known spot along the ground, fitted to where it was seen afterwards. Positions
 * tell that several times better than a tracker's first velocities do.
 *
 * @param time when it left, in seconds on the sightings' clock
 * @param doubt the standard deviation of the speed, in m/s
 * @param misfit the sightings' root mean square distance from the fit, in metres
 */
public record Departure(double time, Vec2 velocity, double doubt, double misfit) {
  private static final int FEWEST = 5;
  private static final int ROUNDS = 4;

  /** Metres by which a position is taken to be off. */
  private static final double NOISE = 0.0025;

  /** The share by which the carpet's sliding may be other than is believed. */
  private static final double CARPET_DOUBT = 0.12;

  /** The share of a slide's misfit that a roll must stay under. */
  private static final double CLEARLY = 0.93;

  /** Where the ball was at a time in seconds. */
  public record Sighting(double time, Vec2 position) {}

  /** Fits sightings in the order of time; empty if they are too few or the ball hardly moves. */
  public static Optional<Departure> fit(Vec2 origin, List<Sighting> seen, BallModel carpet) {
    // A ball slides at first, unless a dribbler or a rubber face has set it turning.
    Optional<Departure> sliding = fit(origin, seen, carpet, true);
    double toBeat = sliding.map(fit -> CLEARLY * fit.misfit()).orElse(Double.POSITIVE_INFINITY);
    return fit(origin, seen, carpet, false).filter(fit -> fit.misfit() < toBeat).or(() -> sliding);
  }

  /** Does the same for a ball that is known to have slid, or to have rolled at once. */
  public static Optional<Departure> fit(
      Vec2 origin, List<Sighting> seen, BallModel carpet, boolean slides) {
    if (seen.size() < FEWEST) {
      return Optional.empty();
    }
    Sighting first = seen.get(0);
    Sighting last = seen.get(seen.size() - 1);
    Vec2 way = last.position().minus(first.position());
    Vec2 ahead = way.withLength(1);
    double speed = way.length() / (last.time() - first.time());
    double start = first.time() - first.position().minus(origin).dot(ahead) / speed;
    double extra = slides ? carpet.sliding() - carpet.rolling() : 0;
    Optional<Departure> found = Optional.empty();
    for (int round = 0; round < ROUNDS && speed > 0.3; round++) {
      double slideTime = speed * (1 - carpet.rollingShare()) / carpet.sliding();
      // Metres gone at the assumed start, the speed then, and the slowing beyond that of rolling.
      var belief =
          new Belief(new double[] {0, speed, extra}, new double[] {1, 10, CARPET_DOUBT * extra});
      double squares = 0;
      for (boolean learning : new boolean[] {true, false}) {
        for (Sighting sighting : seen) {
          double t = sighting.time() - start;
          double slid = Math.min(t, slideTime);
          double[] weights = {1, t, -slid * (t - slid / 2)};
          double gone = sighting.position().minus(origin).dot(ahead) + carpet.rolling() * t * t / 2;
          if (learning) {
            belief.learn(gone, NOISE, weights);
          } else {
            double aside = ahead.cross(sighting.position().minus(first.position()));
            squares += Math.pow(gone - belief.expected(weights), 2) + aside * aside;
          }
        }
      }
      speed = belief.mean(1);
      start -= belief.mean(0) / speed;
      found =
          Optional.of(
              new Departure(
                  start,
                  ahead.times(speed),
                  belief.deviation(1),
                  Math.sqrt(squares / seen.size())));
    }
    return speed > 0.3 ? found : Optional.empty();
  }
}
