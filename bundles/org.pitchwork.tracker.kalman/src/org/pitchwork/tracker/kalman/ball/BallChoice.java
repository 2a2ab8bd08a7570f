package org.pitchwork.tracker.kalman.ball;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;

/** When another track takes the ball's place. The ball with a history, on the field, keeps it. */
final class BallChoice {
  /** The sightings that a track needs to replace the ball. */
  private static final int CONVINCING = 5;

  /** Seconds for which the ball must be missing: if it is in the open, or a robot may hide it. */
  private static final double PATIENCE = 0.07;

  private static final double PATIENCE_AT_ROBOT = 0.2;

  /** The same, against a track to which the ball cannot have got by itself. */
  private static final double PATIENCE_WITH_JUMP = 0.24;

  /** The same, against something that was seen along with the ball and so is another thing. */
  private static final double PATIENCE_WITH_OTHER = 3;

  /** The same, if that lies beyond the lines and the ball does not. */
  private static final double PATIENCE_WITH_SPARE = 10;

  /** The sightings on the field that it takes to replace a ball that is seen off it. */
  private static final int NEW_BALL = 60;

  /** Seconds for which the ball that was replaced gets its place back by showing up. */
  private static final double TRIAL = 2;

  private @Nullable BallTrack former;
  private int formerMoments;
  private double changedAt = Double.NEGATIVE_INFINITY;

  /** Whether the ball is only a spare that was taken for want of any other. */
  private boolean standIn;

  static boolean isLasting(BallTrack track) {
    return track.moments() >= CONVINCING && track.seenAt() - track.bornAt() >= BallTrack.LASTING;
  }

  /** Tells whether a track was seen for so long along with another that they are two things. */
  boolean isAnotherThing(BallTrack other, BallTrack track) {
    // Under two cameras a chip has two images for a while, but those move.
    double enough = other.hasMoved() ? 0.5 : 0.15;
    return !other.equals(track)
        && !other.equals(former)
        && other.moments() >= CONVINCING
        && track.seenAt() - other.bornAt() > enough;
  }

  /** Tells whether a track that is not the ball is worth knowing again after it was hidden. */
  boolean remembers(BallTrack other, BallTrack ball, double time) {
    return other.equals(former)
        ? time - changedAt < TRIAL
        : isLasting(other) && !other.hasMovedWithin(1) && isAnotherThing(other, ball);
  }

  /** Tells whether a track that is in view is to replace the ball. */
  boolean prefers(BallTrack other, BallTrack ball, double time, Optional<Field> field) {
    if (ball.moments() < CONVINCING) {
      int ahead = other.moments() - ball.moments();
      int nearer = field.map(it -> depth(other, it) - depth(ball, it)).orElse(0);
      // One further out must lead by more, or a spare beside the field would win at the start.
      return nearer > 0 ? ahead >= 0 : ahead > (nearer == 0 ? 1 : CONVINCING);
    }
    if (other.moments() < CONVINCING || other.isOnRobot()) {
      return false;
    }
    boolean back =
        other.equals(former) && time - changedAt < TRIAL && other.moments() >= formerMoments + 3;
    boolean relieves =
        standIn && !ball.hasMovedWithin(time - changedAt) && other.bornAt() > changedAt;
    return back
        || (relieves && isLasting(other))
        || field.filter(it -> isNewBall(other, ball, it)).isPresent()
        || time - ball.seenAt() > patience(other, ball, field);
  }

  /** Tells whether a track was the ball before the present one. */
  boolean isFormer(BallTrack track) {
    return track.equals(former);
  }

  /** Notes that the ball is replaced, and tells whether its track is to be kept. */
  boolean change(BallTrack ball, BallTrack next, double time) {
    boolean missing = time - ball.seenAt() > PATIENCE;
    boolean keep = missing && isLasting(ball) && !next.equals(former) && !next.mayContinue(ball);
    standIn = missing && isAnotherThing(next, ball);
    former = keep ? ball : null;
    formerMoments = ball.moments();
    changedAt = time;
    return keep;
  }

  private double patience(BallTrack other, BallTrack ball, Optional<Field> field) {
    if (isAnotherThing(other, ball)) {
      int depth = field.map(it -> depth(other, it)).orElse(2);
      if (depth == 0) {
        return Double.POSITIVE_INFINITY;
      }
      boolean spare = field.filter(it -> depth(ball, it) > depth).isPresent();
      // A ball that has only just turned up, and lain still, has no long history to wait for.
      double history =
          ball.hasMoved() || other.bornAt() < ball.bornAt()
              ? PATIENCE_WITH_OTHER
              : ball.seenAt() - ball.bornAt();
      return spare ? PATIENCE_WITH_SPARE : Math.min(PATIENCE_WITH_OTHER, history);
    }
    if (other.mayContinue(ball)) {
      return ball.isAtRobot() ? PATIENCE_AT_ROBOT : PATIENCE;
    }
    return isLasting(other) || !isLasting(ball) ? PATIENCE_WITH_JUMP : Double.POSITIVE_INFINITY;
  }

  /**
   * Referees put a spare ball into play and leave the old one lying beyond the lines. And of two on
   * the field, the one in play is the one that moves.
   */
  private static boolean isNewBall(BallTrack other, BallTrack ball, Field field) {
    if (depth(ball, field) == 0 && !ball.hasMoved()) {
      return depth(other, field) > 0 && isLasting(other);
    }
    return other.moments() >= NEW_BALL
        && !other.isAtRobot()
        && other.isIn(field.playingArea())
        && (depth(ball, field) < 2 || (other.hasMovedWithin(1) && !ball.hasMoved()));
  }

  /** Returns 2 for a ball in play, 1 between the lines and the walls, and 0 beyond those. */
  private static int depth(BallTrack track, Field field) {
    if (track.isIn(field.playingArea().grown(Ball.RADIUS))) {
      return 2;
    }
    return track.isIn(field.walls().grown(Ball.RADIUS)) ? 1 : 0;
  }
}
