package org.pitchwork.runtime.kicking;

import java.util.function.DoublePredicate;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.setup.KickerKeys;

/** Finds the command for a wanted kick, from all that is known of the team's kickers. */
final class KickModel {
  /** The standard deviations by which a kick is expected to stay under the limit. */
  private static final double CAUTION = 3.2;

  /** The least share of the wanted speed that is commanded, so that the kicker does fire. */
  private static final double LEAST = 0.2;

  /** The share of a guess's doubt that is left after a calibration. */
  private static final double CALIBRATED = 0.4;

  private static final int HALVINGS = 14;
  private static final Impact STILL = new Impact(Vec2.ZERO, Vec2.ZERO);

  final Gains flat;

  /** What the impact adds to a chip is taken from the flat kicks, which are measured better. */
  final Gains chip;

  /** The shares that the ball keeps of its speed along the face, and of the face's own. */
  private final Belief aside;

  KickModel(Settings kicker) {
    boolean learns = kicker.get(KickerKeys.CORRECTION).equals("learn");
    double doubt = !learns ? 0 : kicker.get(KickerKeys.CALIBRATED) ? CALIBRATED : 1;
    double carry = kicker.get(KickerKeys.CARRY);
    double slip = kicker.get(KickerKeys.SLIP);
    flat =
        new Gains(
            kicker.get(KickerKeys.KICK_GAIN),
            carry,
            kicker.get(KickerKeys.REBOUND),
            doubt,
            doubt * doubt);
    chip = new Gains(kicker.get(KickerKeys.CHIP_GAIN), 0, 0, doubt, 0);
    aside =
        new Belief(
            new double[] {slip, slip + (1 - slip) * Math.max(0, carry)},
            new double[] {0.3 * doubt, 0.3 * doubt});
  }

  double slip() {
    return aside.mean(0);
  }

  /**
   * Returns the m/s to command: at most {@code hardest}, and so that the ball very likely stays
   * under {@code limit}, in three dimensions.
   */
  double command(int robot, Kick wanted, Impact impact, double hardest, double limit) {
    double[] along = {impact.slipping(), impact.face().y()};
    double sideways = Math.abs(aside.expected(along));
    double mostSideways =
        Math.min(
            sideways + CAUTION * Math.sqrt(aside.variance(along)) + 0.04 * Math.abs(along[0]),
            Math.max(Math.abs(impact.ball().y()), Math.abs(impact.face().y())) * 1.1);
    DoublePredicate fits =
        command -> {
          Vec2 expected = leaving(robot, new Kick(command, wanted.chip()), impact, 0);
          Vec2 most = leaving(robot, new Kick(command, wanted.chip()), impact, CAUTION);
          double level = Math.hypot(Math.max(0, expected.x()), sideways);
          double speed = wanted.chip() ? Math.sqrt(2 * level * expected.y()) : level;
          double likely = Math.hypot(expected.length(), sideways);
          // The two doubts are independent, so they seldom come true together.
          double excess =
              Math.hypot(
                  Math.max(0, Math.hypot(most.length(), sideways) - likely),
                  Math.max(0, Math.hypot(expected.length(), mostSideways) - likely));
          return speed <= wanted.speed() && likely + excess <= limit;
        };
    double high =
        wanted.chip()
            ? hardest
            : Math.min(hardest, Math.max(LEAST, flat.hardest(robot, impact, 0.985 * limit)));
    double low =
        Math.min(
            high, LEAST * wanted.speed() / Math.max(1, (wanted.chip() ? chip : flat).gain(robot)));
    if (fits.test(high)) {
      return high;
    }
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (fits.test(middle)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  void learn(Strike strike) {
    int robot = strike.robot();
    Impact impact = strike.impact();
    double command = strike.command().speed();
    if (strike.command().chip()) {
      double doubt = Math.hypot(strike.doubt(), flat.deviation(robot, 0, impact));
      chip.learn(robot, command, STILL, strike.given(flat.expected(robot, 0, impact)), doubt);
      return;
    }
    flat.learn(robot, command, impact, strike.leaving().x(), strike.doubt());
    double[] along = {impact.slipping(), impact.face().y()};
    // The heading is off by some hundredths of a radian. Outliers count for less.
    double noise = 0.05 + 0.025 * strike.speed() + 0.05 * Math.abs(along[0]);
    double off = Math.abs(strike.leaving().y() - aside.expected(along));
    double surprise = off / Math.sqrt(noise * noise + aside.variance(along));
    aside.learn(strike.leaving().y(), surprise > 2.5 ? off : noise, along);
  }

  /** Returns the ball's m/s ahead and up, that many standard deviations above the expected. */
  private Vec2 leaving(int robot, Kick command, Impact impact, double deviations) {
    double driven = command.chip() ? 0 : command.speed();
    double ahead =
        flat.expected(robot, driven, impact) + deviations * flat.deviation(robot, driven, impact);
    if (!command.chip()) {
      return new Vec2(ahead, 0);
    }
    double lifted =
        chip.expected(robot, command.speed(), STILL)
            + deviations * chip.deviation(robot, command.speed(), STILL);
    return new Vec2(ahead, 0).plus(Vec2.polar(lifted, Rotation.of(Kick.CHIP_ANGLE)));
  }
}
