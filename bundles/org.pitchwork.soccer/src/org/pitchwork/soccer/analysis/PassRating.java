package org.pitchwork.soccer.analysis;

import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.ArrivalTime;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;

/** How likely a pass is to arrive, and what the ball is worth where it does. */
final class PassRating {
  private static final double REACTION = 0.1;
  private static final double SURE_LEAD = 0.35;
  private static final double CHIP_RISK = 0.6;
  private static final double ROBOT_HEIGHT = 0.17;
  private static final double ONE_TOUCH_COSINE = 0.4;

  private PassRating() {}

  /** Returns the ball of a pass as it leaves. */
  static Ball ballOf(Situation situation, Vec2 from, Vec2 to, boolean chip) {
    BallModel model = situation.ball().model();
    return Kicks.launched(
        model,
        from,
        to,
        Kicks.pass(model, from.distanceTo(to), situation.equipment().passSpeed(), chip));
  }

  /** Returns from 0 to 1 how surely a kicked ball gets to {@code to} before any opponent. */
  static double safety(Situation situation, Ball kicked, Vec2 to) {
    var lane = new Segment(kicked.position(), to);
    if (situation.field().theirDefenseArea().distanceTo(lane) <= 0) {
      return 0;
    }
    double whole = kicked.timeToTravel(lane.length());
    double lead = SURE_LEAD;
    for (Robot opponent : situation.opponents()) {
      Vec2 nearest = lane.nearestTo(opponent.position());
      if (nearest.distanceTo(opponent.position())
          > (whole + SURE_LEAD) * situation.spec().limits().speed()) {
        continue;
      }
      double along = nearest.distanceTo(lane.from());
      double time = kicked.timeToTravel(along);
      if (along > 0 && !(kicked.isFlying() && kicked.after(time).height() > ROBOT_HEIGHT)) {
        // Close to the kicker the ball is past before anyone can react, so only room counts.
        double needed = reaches(situation, opponent, nearest);
        lead = Math.min(lead, needed == 0 ? 0 : needed + REACTION - time);
      }
      lead = Math.min(lead, reaches(situation, opponent, to) + REACTION - whole);
    }
    return Ramp.of(lead, 0, SURE_LEAD) * (kicked.isFlying() ? CHIP_RISK : 1);
  }

  /** Returns what it is worth to get the ball at {@code to}, on the scale of a shot's rating. */
  static double worth(Situation situation, Vec2 from, Vec2 to) {

    Shot shot = Shots.from(situation, to);
    double cosine = from.minus(to).withLength(1).dot(shot.target().minus(to).withLength(1));
    // The defence has time to close the gap unless the ball is shot as it comes.
    double shotWorth = shot.rating() * (cosine > ONE_TOUCH_COSINE ? 0.8 : 0.45);
    return worthOfPlace(situation.field(), to) + 0.7 * shotWorth;
  }

  /** Returns the part of that worth which comes from being far up the field. */
  static double worthOfPlace(Field field, Vec2 point) {
    double advance =
        Ramp.of(point.distanceTo(field.theirGoal()), field.length(), field.length() / 4);
    return 0.03 + 0.27 * advance * advance;
  }

  private static double reaches(Situation situation, Robot opponent, Vec2 point) {
    double reach = situation.spec().radius() + 2 * Ball.RADIUS;
    return ArrivalTime.toPass(
        opponent.position(), opponent.velocity().linear(), point, reach, situation.spec().limits());
  }
}
