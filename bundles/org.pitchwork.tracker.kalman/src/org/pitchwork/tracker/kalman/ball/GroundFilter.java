package org.pitchwork.tracker.kalman.ball;

import org.pitchwork.api.world.Ball;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tracker.kalman.filter.LineFit;
import org.pitchwork.tracker.kalman.filter.MotionFilter;

/** A Kalman filter of a ball on the ground, with friction as its model of the motion. */
final class GroundFilter {
  /**
   * Process noise in m²/s³: of a ball that rolls freely, and of one that may be pushed or slide.
   */
  private static final double CALM = 0.002;

  private static final double LIVELY = 0.8;

  /** In (m/s)²: what is known of the velocity after a touch. */
  private static final double ANY_VELOCITY = 9;

  /** The square of the miss, in standard deviations, beyond which something has happened. */
  private static final double SURPRISE = 22;

  /** Seconds of free rolling from which its friction is measured. */
  private static final double ROLL_SAMPLE = 0.5;

  private final Carpet carpet;
  private final MotionFilter filter;
  private int camera;
  private double rollingSpeed = Double.POSITIVE_INFINITY;
  private Vec2 lastInnovation = Vec2.ZERO;
  private Vec2 drift = Vec2.ZERO;
  private Stretch roll = new Stretch();

  /** Starts at a sighting; the velocity is a guess that the next sighting overrules. */
  GroundFilter(Carpet carpet, Sighting first, Vec2 velocity) {
    this.carpet = carpet;
    camera = first.camera();
    filter =
        new MotionFilter(
            first.time(), first.image(), first.variance(velocity.length(), camera), ANY_VELOCITY);
    filter.set(first.image(), velocity);
  }

  double time() {
    return filter.time();
  }

  int camera() {
    return camera;
  }

  Vec2 velocity() {
    return filter.velocity();
  }

  void slidesUntil(double speed) {
    rollingSpeed = speed;
  }

  /** Takes a direction that is known better than a lively filter can know it. */
  void aim(Vec2 way) {
    filter.set(filter.position(), way.withLength(filter.velocity().length()));
  }

  Ball at(double time) {
    Vec2 velocity = filter.velocity();
    double rolls = Math.min(rollingSpeed, velocity.length());
    Vec2 position = filter.positionAt(Math.min(time, filter.time()));
    return new Ball(position, velocity, 0, 0, rolls, carpet.model(), 0)
        .after(Math.max(0, time - filter.time()));
  }

  boolean expects(Sighting sighting, boolean lively) {
    Vec2 miss = sighting.image().minus(at(sighting.time()).position());
    double spread = filter.varianceAt(sighting.time(), noise(lively)) + variance(sighting);
    Vec2 innovation = miss.times(1 / Math.sqrt(spread));
    // A soft kick shows only as two misses in a row.
    Vec2 twice = innovation.plus(lastInnovation);
    return innovation.dot(innovation) < SURPRISE && twice.dot(twice) < 1.5 * SURPRISE;
  }

  /** Takes a sighting; {@code lively} says that more than rolling friction may be at work. */
  void take(Sighting sighting, boolean lively) {
    if (sighting.time() > filter.time()) {
      Ball expected = at(sighting.time());
      filter.advance(sighting.time(), noise(lively), 0);
      filter.set(expected.position(), expected.velocity());
    }
    lastInnovation = filter.correct(sighting.time(), sighting.image(), variance(sighting));
    drift = drift.interpolate(lastInnovation, 0.3);
    camera = sighting.camera();
    measureRolling(sighting, lively);
  }

  /** Makes the filter follow a sighting that it did not expect. */
  void loosen() {
    filter.doubtVelocity(1);
  }

  /** Innovations that keep pointing one way show a force that the model lacks. */
  private double noise(boolean lively) {
    double unexplained = Math.max(0, drift.dot(drift) - 1);
    return (lively ? LIVELY : CALM) + Math.min(LIVELY, 0.02 * unexplained * unexplained);
  }

  private double variance(Sighting sighting) {
    return sighting.variance(filter.velocity().length(), camera);
  }

  private void measureRolling(Sighting sighting, boolean lively) {
    if (lively || filter.velocity().length() < 0.15) {
      roll = roll.size() == 0 ? roll : new Stretch();
      return;
    }
    if (roll.size() == 0 || sighting.camera() == roll.first().camera()) {
      roll.add(sighting);
    }
    if (sighting.time() - roll.first().time() >= ROLL_SAMPLE) {
      if (roll.size() >= 10) {
        LineFit.Solution fit =
            roll.onGround(roll.first().time(), velocity(), t -> 0, t -> t * t / 2).solve(0.5, 10);
        if (roll.isExplainedBy(fit)) {
          carpet.rolling.learn(fit.factor(), fit.factorVariance());
        }
      }
      roll = new Stretch();
    }
  }
}
