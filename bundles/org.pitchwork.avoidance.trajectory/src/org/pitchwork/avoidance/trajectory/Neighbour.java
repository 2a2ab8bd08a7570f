package org.pitchwork.avoidance.trajectory;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.control.Forecast;
import org.pitchwork.api.control.Surroundings.Mover;
import org.pitchwork.geometry.Vec2;

/** Another robot as foreseen in this cycle, and what it costs a trajectory to come near it. */
final class Neighbour {
  /** The cost, in seconds of driving, of using up a margin, and of each metre of overlap. */
  private static final double MARGIN_COST = 3;

  private static final double OVERLAP_COST = 100;

  /** The cost of each m/s by which a contest starts too hard. */
  private static final double IMPACT_COST = 10;

  /** m/s at which a robot that is already too close should regain its margin. */
  private static final double RECOVERY = 0.1;

  /** An opponent slower than this, in m/s, stays in the way beyond the horizon for opponents. */
  private static final double STANDING = 0.3;

  /** A teammate will be where it says, so its margin outweighs a guess about an opponent. */
  private static final double TEAMMATE_WEIGHT = 4;

  private final Mover mover;
  private final Margins margins;
  private final double touching;
  private final double stepSeconds;
  private final double doubt;
  private final double widestMargin;
  private double left;
  private double bottom;
  private double right;
  private double top;
  private @Nullable Trajectory foreseen;

  Neighbour(Mover mover, double ownRadius, double ownSpeed, Margins margins, double stepSeconds) {
    this.mover = mover;
    this.margins = margins;
    this.stepSeconds = stepSeconds;
    touching = ownRadius + mover.body().radius();
    double moving = Math.max(0, Math.min(1, mover.velocity().length() / STANDING - 0.5));
    doubt = mover.forecast().isPresent() ? 0 : margins.doubt() * moving;
    widestMargin =
        margins.standing()
            + 2 * margins.perSpeed() * ownSpeed
            + doubt * (ownSpeed + mover.velocity().length()) * margins.opponentHorizon();
    left = mover.body().centre().x();
    right = left;
    bottom = mover.body().centre().y();
    top = bottom;
    List<Vec2> way =
        mover.forecast().isPresent()
            ? mover.forecast().get().positions()
            : List.of(coasted(margins.opponentHorizon()));
    for (int i = 0; i < way.size(); i++) {
      Vec2 point = way.get(i);
      left = point.x() < left ? point.x() : left;
      right = point.x() > right ? point.x() : right;
      bottom = point.y() < bottom ? point.y() : bottom;
      top = point.y() > top ? point.y() : top;
    }
  }

  private Vec2 coasted(double seconds) {
    return mover
        .body()
        .centre()
        .plus(mover.velocity().times(Math.min(seconds, margins.opponentHorizon())));
  }

  private Trajectory foreseen() {
    if (foreseen == null) {
      foreseen = new Trajectory();
      Forecast plan = mover.forecast().orElse(null);
      for (int step = 0; step <= Trajectory.STEPS; step++) {
        if (plan == null) {
          foreseen.set(step, coasted(step * stepSeconds));
        } else {
          foreseen.set(step, plan.at(step * stepSeconds));
        }
      }
    }
    return foreseen;
  }

  /** Returns the cost of the worst moment of a trajectory; 0 if it keeps its margin throughout. */
  double cost(Trajectory own) {
    if (!own.comesNear(left, bottom, right, top, touching + widestMargin)) {
      return 0;
    }
    Trajectory other = foreseen();
    boolean known = mover.forecast().isPresent() || mover.velocity().length() < STANDING;
    int steps =
        known
            ? Trajectory.STEPS
            : (int) Math.min(Trajectory.STEPS, Math.ceil(margins.opponentHorizon() / stepSeconds));
    double far = (touching + widestMargin) * (touching + widestMargin);
    double worst = 0;
    for (int step = 1; step <= steps; step++) {
      // Both move in straight lines during a step, so the nearest moment is found exactly.
      double fromX = other.x[step - 1] - own.x[step - 1];
      double fromY = other.y[step - 1] - own.y[step - 1];
      double byX = other.x[step] - own.x[step] - fromX;
      double byY = other.y[step] - own.y[step] - fromY;
      double closing = -(fromX * byX + fromY * byY);
      double moved = byX * byX + byY * byY;
      double share = closing <= 0 ? 0 : closing >= moved ? 1 : closing / moved;
      double apartX = fromX + byX * share;
      double apartY = fromY + byY * share;
      double squared = apartX * apartX + apartY * apartY;
      if (squared < far) {
        double gap = Math.sqrt(squared) - touching;
        if (mover.contested() && gap < 0 && closing > 0) {
          return impact(own, step, closing / Math.sqrt(fromX * fromX + fromY * fromY));
        }
        worst = Math.max(worst, mover.contested() ? 0 : intrusion(own, other, step, share, gap));
      }
    }
    return worst;
  }

  /** Only our own speed counts, since it is the faster robot that fouls. */
  private double impact(Trajectory own, int step, double closingStride) {
    double speed = Math.min(own.stride[step], closingStride) / stepSeconds;
    return IMPACT_COST * Math.max(0, speed - margins.contactSpeed()) * urgency(step * stepSeconds);
  }

  private double intrusion(Trajectory own, Trajectory other, int step, double share, double gap) {
    double seconds = (step - 1 + share) * stepSeconds;
    double speed = own.stride[step] / stepSeconds;
    // A surprise is harmless at matched velocities, as when marking, and worst head on.
    double passing =
        own.at(step).minus(own.at(step - 1)).distanceTo(other.at(step).minus(other.at(step - 1)))
            / stepSeconds;
    double margin =
        margins.standing()
            + margins.perSpeed() * (speed + other.stride[step] / stepSeconds)
            + doubt * passing * Math.min(seconds, margins.opponentHorizon());
    double gapNow = own.at(0).distanceTo(other.at(0)) - touching;
    double lacking = Math.min(margin, gapNow + RECOVERY * seconds) - gap;
    if (lacking <= 0) {
      return 0;
    }
    double used = Math.min(1, lacking / margin);
    double cost = MARGIN_COST * used * used + OVERLAP_COST * Math.max(0, Math.min(lacking, -gap));
    // Slowing down makes any contact milder, and takes the blame off us.
    return cost * (0.5 + speed / 2) * urgency(seconds) * (mover.teammate() ? TEAMMATE_WEIGHT : 1);
  }

  /** What is far off can still be mended, and may never happen. */
  private static double urgency(double seconds) {
    return 1 / (0.25 + seconds * seconds);
  }
}
