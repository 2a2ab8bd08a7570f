package org.pitchwork.tracker.kalman.filter;

import org.pitchwork.geometry.Vec2;

/**
 * Least squares for {@code point + factor * lever = start + velocity * time}: a steady motion that
 * is seen through one unknown factor. A ball's friction has this form, and so has its height.
 */
public final class LineFit {
  private double weights;
  private double times;
  private double timeSquares;
  private final Sums points = new Sums();
  private final Sums levers = new Sums();
  private double pointSquares;
  private double products;
  private double leverSquares;

  /**
   * The best motion and factor.
   *
   * @param factorVariance what is left of the doubt in the factor
   * @param cost the weighted squares of all residuals, that of the guess included
   */
  public record Solution(
      Vec2 start, Vec2 velocity, double factor, double factorVariance, double cost) {}

  private static final class Sums {
    private Vec2 plain = Vec2.ZERO;
    private Vec2 timed = Vec2.ZERO;

    void add(double time, Vec2 value, double weight) {
      plain = plain.plus(value.times(weight));
      timed = timed.plus(value.times(weight * time));
    }
  }

  /** Adds one observation. A solution needs two times, or one and a guess at the velocity. */
  public void add(double time, Vec2 point, Vec2 lever, double variance) {
    double weight = 1 / variance;
    weights += weight;
    times += weight * time;
    timeSquares += weight * time * time;
    points.add(time, point, weight);
    levers.add(time, lever, weight);
    pointSquares += weight * point.dot(point);
    products += weight * point.dot(lever);
    leverSquares += weight * lever.dot(lever);
  }

  public void guessVelocity(Vec2 velocity, double deviation) {
    double weight = 1 / (deviation * deviation);
    timeSquares += weight;
    points.timed = points.timed.plus(velocity.times(weight));
    pointSquares += weight * velocity.dot(velocity);
  }

  /** Solves with a guess at the factor and that guess's standard deviation. */
  public Solution solve(double guess, double deviation) {
    double trust = 1 / (deviation * deviation);
    double pointsLeft = pointSquares - explained(points, points);
    double shared = products - explained(points, levers);
    double leversLeft = Math.max(0, leverSquares - explained(levers, levers));
    double factor = (trust * guess - shared) / (trust + leversLeft);
    Vec2 plain = points.plain.plus(levers.plain.times(factor));
    Vec2 timed = points.timed.plus(levers.timed.times(factor));
    double off = factor - guess;
    return new Solution(
        plain.times(timeSquares).minus(timed.times(times)).times(1 / determinant()),
        timed.times(weights).minus(plain.times(times)).times(1 / determinant()),
        factor,
        1 / (trust + leversLeft),
        pointsLeft + factor * (2 * shared + factor * leversLeft) + trust * off * off);
  }

  /** Returns the part of two series' product that straight lines in time account for. */
  private double explained(Sums a, Sums b) {
    return (timeSquares * a.plain.dot(b.plain)
            - times * (a.plain.dot(b.timed) + a.timed.dot(b.plain))
            + weights * a.timed.dot(b.timed))
        / determinant();
  }

  private double determinant() {
    return weights * timeSquares - times * times;
  }
}
