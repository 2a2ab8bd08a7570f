package org.pitchwork.soccer.analysis;

import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.geometry.Vec2;

/** How hard to kick. */
public final class Kicks {
  /** About as hard as the rules allow; the limit is applied below the tree. */
  public static final Kick SHOT = Kick.flat(6.3);

  private static final double HARDEST_PASS = 5.8;

  /** A chipped pass first lands after this share of its way, and has settled when it arrives. */
  private static final double FIRST_HOP = 0.58;

  private Kicks() {}

  /** Returns the flat kick after which the ball still has {@code speed} at {@code distance}. */
  public static Kick arriving(BallModel model, double distance, double speed) {
    double kept = model.rollingShare() * model.rollingShare();
    double slidingAllTheWay = speed * speed + 2 * model.sliding() * distance;
    double rollingAtTheEnd =
        (speed * speed + 2 * model.rolling() * distance)
            / (kept + (1 - kept) * model.rolling() / model.sliding());
    return Kick.flat(
        Math.min(HARDEST_PASS, Math.sqrt(Math.min(slidingAllTheWay, rollingAtTheEnd))));
  }

  /** Returns the chip that first lands at {@code distance}. */
  public static Kick landing(double distance) {
    return Kick.chipped(
        Math.min(HARDEST_PASS, Math.sqrt(distance * Ball.GRAVITY / Math.sin(2 * Kick.CHIP_ANGLE))));
  }

  /**
   * Returns the chip that first lands at {@code distance}, or what a robot that has none can do.
   */
  public static Kick lifted(Equipment equipment, double distance) {
    Kick chip = landing(distance);
    return equipment.chipKicker() ? chip : Kick.flat(chip.speed() * Math.cos(Kick.CHIP_ANGLE));
  }

  /** Returns the kick of a pass; {@code speed} is that at which a flat one arrives. */
  public static Kick pass(BallModel model, double distance, double speed, boolean chip) {
    return chip ? landing(distance * FIRST_HOP) : arriving(model, distance, speed);
  }

  /** Returns the ball just after it has been kicked from one point towards another. */
  public static Ball launched(BallModel model, Vec2 from, Vec2 to, Kick kick) {
    double along = kick.chip() ? kick.speed() * Math.cos(Kick.CHIP_ANGLE) : kick.speed();
    double up = kick.chip() ? kick.speed() * Math.sin(Kick.CHIP_ANGLE) : 0;
    return new Ball(from, Vec2.ZERO, 0, 0, 0, model, 0)
        .kicked(to.minus(from).withLength(along), up);
  }
}
