package org.pitchwork.tracker.kalman.ball;

import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tracker.kalman.filter.LineFit;

/** One hop of a chipped ball, from the ground to the ground. */
final class Flight {
  /** The spread of a chip's climb around its speed along the ground, as a share of that speed. */
  private static final double ANGLE_SPREAD = 0.2;

  /** A hop that leaves slower than this, in m/s, stays under a centimetre and is not followed. */
  private static final double LEAST_CLIMB = 0.4;

  /** Seconds by which one sighting can put off the landing. */
  private static final double LATEST_LANDING = 0.02;

  private final Carpet carpet;
  private final Stretch stretch;
  private final double start;

  /** The ball as it came down before this hop; null for the first. */
  private final @Nullable Ball impact;

  private LineFit.Solution fit;

  private Flight(
      Carpet carpet, Stretch stretch, double start, @Nullable Ball impact, double speed) {
    this.carpet = carpet;
    this.stretch = stretch;
    this.start = start;
    this.impact = impact;
    this.fit = solve(speed);
  }

  /** Fits a chip at about 45 degrees to sightings of two or more times. */
  static Flight chip(Carpet carpet, Stretch stretch, double start, double speed) {
    return new Flight(carpet, stretch, start, null, speed);
  }

  LineFit.Solution fit() {
    return fit;
  }

  double landsAt() {
    return start + 2 * Math.max(0, fit.factor()) / Ball.GRAVITY;
  }

  /** Returns the ball at a time, which may be beyond this hop. */
  Ball at(double time) {
    Ball leaving = new Ball(fit.start(), Vec2.ZERO, 0, 0, 0, carpet.model(), 0);
    leaving = leaving.kicked(fit.velocity(), Math.max(0, fit.factor()));
    if (impact != null) {
      leaving = Balls.rolling(leaving);
    }
    return leaving.after(Math.max(0, time - start));
  }

  /** Takes a sighting if it fits this hop, and otherwise changes nothing. */
  boolean take(Sighting sighting) {
    // A hop that is drawn out to fit more and more sightings could explain a rolling ball too.
    if (sighting.time() > landsAt() + LATEST_LANDING) {
      return false;
    }
    LineFit.Solution before = fit;
    double speed = before.velocity().length();
    stretch.add(sighting);
    fit = solve(speed);
    double tolerance =
        4 * Math.sqrt(sighting.variance(speed, -1)) + 0.006 + 0.02 * (sighting.time() - start);
    boolean possible =
        impact == null || fit.factor() < -impact.climb() * 1.4 * impact.model().bounceUp();
    if (possible
        && sighting.time() <= landsAt()
        && sighting.distanceTo(at(sighting.time())) < tolerance) {
      return true;
    }
    stretch.dropLast();
    fit = before;
    return false;
  }

  /** Returns the hop that follows a landing at a time, or null if the ball then rolls. */
  @Nullable Flight bounce(double time) {
    if (impact != null && stretch.size() >= 10 && stretch.isExplainedBy(fit)) {
      double fall = -impact.climb();
      carpet.bounceUp.learn(fit.factor() / fall, fit.factorVariance() / (fall * fall));
      if (impact.rollingSpeed() < impact.speed()) {
        carpet.bounceForward.learn(fit.velocity().length() / impact.speed(), 0.002);
      }
    }
    Ball falling = at(Math.min(time, landsAt() - 1e-6));
    if (fit.factor() * carpet.model().bounceUp() < LEAST_CLIMB) {
      return null;
    }
    var landed =
        new Ball(
            falling.position(),
            falling.velocity(),
            0,
            -fit.factor(),
            falling.rollingSpeed(),
            falling.model(),
            0);
    return new Flight(carpet, new Stretch(), time, landed, falling.speed());
  }

  private LineFit.Solution solve(double speed) {
    LineFit line = stretch.inAir(start, speed);
    if (impact == null) {
      double level = line.solve(speed, ANGLE_SPREAD * speed + 0.05).velocity().length();
      return line.solve(level, ANGLE_SPREAD * level + 0.05);
    }
    boolean spinning = impact.rollingSpeed() >= impact.speed();
    line.add(0, impact.position(), Vec2.ZERO, 0.015 * 0.015);
    line.guessVelocity(
        impact.velocity().times(spinning ? 1 : impact.model().bounceForward()),
        0.15 * impact.speed() + 0.05);
    double climb = -impact.climb() * impact.model().bounceUp();
    return line.solve(climb, 0.2 * climb);
  }
}
