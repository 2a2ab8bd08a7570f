package org.pitchwork.calibration.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.kicking.Belief;
import org.pitchwork.runtime.kicking.Strike;

/** What a robot's kicks tell of its kicker. A figure that they leave open is NaN. */
public final class KickerFit {
  private static final int GAIN = 0;
  private static final int CARRY = 1;
  private static final int REBOUND = 2;

  /** A share is given only if its standard deviation is smaller. */
  private static final double KNOWN = 0.15;

  /** Standard deviations below the others at which a kick is left out, while enough remain. */
  private static final double OUTLIER = 3.5;

  private static final int FEWEST = 4;

  /** The share of the best chip's gain under which another is left out. */
  private static final double MISFIRED = 0.86;

  /** No lower gain is made up for, lest one poor kick lead to a wild one. */
  private static final double WEAKEST = 0.5;

  /** The kicks that the fit rests on. */
  final List<Strike> flat;

  final List<Strike> chips;
  private final Belief belief;

  public KickerFit(List<Strike> strikes) {
    var kept =
        new ArrayList<>(strikes.stream().filter(strike -> !strike.command().chip()).toList());
    while (kept.size() > FEWEST) {
      // A kicker may misfire, but hardly gives too much.
      ToDoubleFunction<Strike> oddness =
          strike -> Math.max(-surprise(strike, kept), surprise(strike, kept) / 2);
      Strike oddest = Collections.max(kept, Comparator.comparingDouble(oddness));
      if (oddness.applyAsDouble(oddest) < OUTLIER) {
        break;
      }
      kept.remove(oddest);
    }
    flat = List.copyOf(kept);
    belief = fit(flat);
    List<Strike> lifted = strikes.stream().filter(strike -> strike.command().chip()).toList();
    double best = lifted.stream().mapToDouble(this::gainOf).max().orElse(0);
    chips = lifted.stream().filter(strike -> gainOf(strike) > MISFIRED * best).toList();
  }

  public double gain() {
    return flat.isEmpty() ? Double.NaN : belief.mean(GAIN);
  }

  public double chipGain() {
    return Samples.median(chips, this::gainOf);
  }

  public double carry() {
    return belief.deviation(CARRY) < KNOWN ? belief.mean(CARRY) : Double.NaN;
  }

  public double rebound() {
    return belief.deviation(REBOUND) < KNOWN ? belief.mean(REBOUND) : Double.NaN;
  }

  /** Returns the share that the ball keeps of the speed along the face which the kick leaves it. */
  public double slip() {
    return Samples.median(slips(), it -> it.y() / it.x());
  }

  /** Returns about what to command, by the robot's m/s and the ball's against its face. */
  public double command(Kick wanted, double own, double closing) {
    if (wanted.chip()) {
      return wanted.speed() / (chips.isEmpty() ? 1 : Math.max(WEAKEST, chipGain()));
    }
    // Until a kick on the move has shown more, too much is safer than a ball that stays.
    double added = flat.size() < 2 ? 0 : belief.expected(0, own, closing);
    return (wanted.speed() - added) / Math.max(WEAKEST, belief.mean(GAIN));
  }

  /** Returns the m/s along the face before and after each kick that had some. */
  List<Vec2> slips() {
    var slips = new ArrayList<Vec2>();
    for (Strike strike : flat) {
      double carried = Math.max(0, belief.mean(CARRY)) * strike.impact().face().y();
      var slip = new Vec2(strike.impact().ball().y() - carried, strike.leaving().y() - carried);
      if (Math.abs(slip.x()) > 0.3) {
        slips.add(slip.times(Math.signum(slip.x())));
      }
    }
    return slips;
  }

  /** Returns the m/s that the kicker itself gave. */
  double given(Strike strike) {
    return strike.given(belief.expected(0, strike.impact().face().x(), strike.impact().closing()));
  }

  private double gainOf(Strike strike) {
    return given(strike) / strike.command().speed();
  }

  private static Belief fit(List<Strike> strikes) {
    var belief = new Belief(new double[] {1, 0.4, 0.1}, new double[] {2, 0.6, 0.3});
    strikes.forEach(strike -> belief.learn(strike.leaving().x(), noise(strike), weights(strike)));
    return belief;
  }

  /** Returns by how many standard deviations a kick differs from what the others lead to expect. */
  private static double surprise(Strike strike, List<Strike> all) {
    Belief others = fit(without(strike, all));
    double[] weights = weights(strike);
    return (strike.leaving().x() - others.expected(weights))
        / Math.hypot(noise(strike), Math.sqrt(others.variance(weights)));
  }

  private static List<Strike> without(Strike strike, List<Strike> all) {
    return all.stream().filter(other -> !other.equals(strike)).toList();
  }

  private static double noise(Strike strike) {
    return Math.hypot(strike.doubt(), 0.012 * strike.speed());
  }

  private static double[] weights(Strike strike) {
    return new double[] {
      strike.command().speed(), strike.impact().face().x(), strike.impact().closing()
    };
  }
}
