package org.pitchwork.soccer.analysis;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tree.NodeContext;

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
  private @Nullable Played pass;
  private double alive;
  private double prolongedTo = Double.NEGATIVE_INFINITY;
  private int lastPasser = -1;
  private double lastUnderWay;

  private Passes(Situation situation) {
    this.situation = situation;
  }

  /** Returns the one that all nodes of a tree share. */
  public static Passes of(NodeContext context) {
    Situation situation = Situation.of(context);
    return context.shared(Passes.class, () -> new Passes(situation));
  }

  /** Notes that a kicker is armed for this pass. */
  public void announce(int passer, int receiver, Vec2 target) {
    pass = new Played(passer, receiver, situation.ball().position(), target);
    alive = situation.time();
  }

  /** Keeps a pass that has arrived under way until that time, for a receiver that kicks it on. */
  public void prolong(double until) {
    prolongedTo = until;
  }

  /** Returns the pass whose ball is on its way to the receiver. */
  public Optional<Played> underWay() {
    if (pass == null
        || situation.time() - alive > SEEN_WITHIN
        || !(onCourse(pass) || situation.time() < prolongedTo)) {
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
