package org.pitchwork.soccer.analysis;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;

/**
 * Follows a pass from the kick to its end. It outlasts the play that began it, since the kick of a
 * restart is also what changes the play.
 */
public final class Passes {
  /** Seconds from the last moment that a kicker was armed until the ball is seen to be off. */
  private static final double SEEN_WITHIN = 0.4;

  private static final double ON_COURSE_COSINE = 0.93;
  private static final double JUST_NOW = 1;

  /** A pass that has been played, or is about to be. */
  public record Played(int passer, int receiver, Vec2 origin, Vec2 target) {}

  private final Situation situation;
  private @Nullable Played armed;
  private double armedAt;
  private @Nullable Played pass;
  private double alive;
  private double prolongedTo = Double.NEGATIVE_INFINITY;
  private int lastPasser = -1;
  private double lastUnderWay;

  Passes(Situation situation) {
    this.situation = situation;
  }

  /** Notes that a kicker is armed for this pass, perhaps for a ball that is still on its way. */
  public void announce(Played next) {
    armed = next;
    armedAt = situation.time();
  }

  /** Keeps a pass that has arrived under way until that time, for a receiver that kicks it on. */
  public void prolong(double until) {
    prolongedTo = until;
  }

  /** Tells whether the ball of a pass is at the armed kicker of its receiver. */
  public boolean isBeingKickedOn() {
    return situation.time() < prolongedTo;
  }

  /** Returns the pass whose ball is on its way to the receiver. */
  public Optional<Played> underWay() {
    if (armed != null && situation.time() - armedAt < SEEN_WITHIN && onCourse(armed)) {
      pass = armed;
      armed = null;
      alive = situation.time();
      prolongedTo = Double.NEGATIVE_INFINITY;
    }
    if (pass == null
        || situation.time() - alive > SEEN_WITHIN
        || !(onCourse(pass) || isBeingKickedOn())) {
      return Optional.empty();
    }
    alive = situation.time();
    lastPasser = pass.passer();
    lastUnderWay = alive;
    return Optional.of(pass);
  }

  /** Tells whether a robot played the pass that has just arrived. */
  boolean hasJustPassed(int id) {
    return id == lastPasser && situation.time() - lastUnderWay < JUST_NOW;
  }

  private boolean onCourse(Played played) {
    Ball ball = situation.ball();
    Vec2 course = played.target().minus(played.origin()).withLength(1);
    Optional<Robot> receiver = situation.world().our(played.receiver());
    return ball.speed() > Situation.SLOW_BALL
        && ball.velocity().dot(course) > ON_COURSE_COSINE * ball.speed()
        && ball.position().minus(played.origin()).dot(course) > 0.05
        && receiver.isPresent()
        && receiver.get().position().minus(ball.position()).dot(course) > 0;
  }
}
