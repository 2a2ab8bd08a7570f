package org.pitchwork.soccer.skills;

import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Situation;

/** How to stand in the way of a moving ball. */
final class Catching {

  /**
   * Radians by which a robot that waits for a cross is already turned from the ball to the goal.
   */
  static final double WIDEST_WAIT = 0.6;

  private Catching() {}

  /** Returns the intent that has the middle of the kicker wait at a point. */
  static Intent waitAt(Situation situation, Vec2 point, Rotation heading) {
    return Intent.moveTo(
            new Pose(point.minus(Vec2.polar(situation.contactDistance(), heading)), heading))
        .contesting();
  }

  /** Returns the intent that stops the ball at a point of its way. */
  static Intent stopAt(Situation situation, Vec2 point) {
    return waitAt(situation, point, situation.ball().velocity().negated().direction())
        .withDribble(1);
  }
}
