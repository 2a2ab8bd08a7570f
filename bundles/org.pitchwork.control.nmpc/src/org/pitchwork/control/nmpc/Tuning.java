package org.pitchwork.control.nmpc;

import java.util.Arrays;
import java.util.List;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.mpc.support.Model;
import org.pitchwork.mpc.support.Problem;

/**
 * The controller's settings, with those that are left out taken from the preset.
 *
 * @param paper whether the problem is the paper's, with no path, no slip limit and no reserve
 */
record Tuning(boolean paper, int horizon, double step, List<Double> q, double r, int iterations) {
  /** The most circles in one problem. */
  static final int CIRCLES = 128;

  /**
   * The top speed of the paper's wheels in rad/s. Other wheels are weighed as if it were theirs.
   */
  private static final double PAPER_SPEED = 4;

  private static final List<Double> PAPER_Q = List.of(200.0, 200.0, 1000.0);
  private static final double PAPER_R = 10;

  static final Setting<String> PRESET =
      Setting.choice(
          "preset",
          List.of("guided", "paper"),
          "Follow the planner's path, or aim at the goal alone with the weights of Bernardo et"
              + " al.");
  static final Setting<Integer> HORIZON =
      Setting.integer("horizon", 20, "The steps that are predicted.").range(1, 2000);
  static final Setting<Double> STEP =
      Setting.number("step", 0.2, "The length of a predicted step; at least one cycle is taken.")
          .unit("s")
          .range(0.002, 2);
  static final Setting<List<Double>> Q =
      Setting.numbers(
              "q", List.of(2000.0, 2000.0, 200.0), "The weights of the errors in x, y and heading.")
          .range(0, 1e9);
  static final Setting<Double> R =
      Setting.number("r", 1, "The weight of each wheel's speed, with its top speed counted as 4.")
          .range(1e-6, 1e9);
  static final Setting<Integer> ITERATIONS =
      Setting.integer("max-iterations", 100, "The bound on Newton steps for one solve.")
          .range(1, 10_000);
  static final List<Setting<?>> SETTINGS = List.of(PRESET, HORIZON, STEP, Q, R, ITERATIONS);

  static Tuning of(Settings settings, double period) {
    if (settings.get(Q).size() != 3) {
      throw new InputException("'q' must have three weights: for x, y and heading");
    }
    boolean paper = settings.get(PRESET).equals("paper");
    return new Tuning(
        paper,
        settings.get(HORIZON),
        Math.max(period, settings.get(STEP)),
        paper && !settings.isSet(Q) ? PAPER_Q : settings.get(Q),
        paper && !settings.isSet(R) ? PAPER_R : settings.get(R),
        settings.get(ITERATIONS));
  }

  Problem problem(Wheels wheels) {
    Model model = paper ? wheels.free(step) : wheels.rolling(step);
    double[] states = q.stream().mapToDouble(Double::doubleValue).toArray();
    double[] speeds = new double[model.wheels()];
    Arrays.fill(speeds, r * Math.pow(PAPER_SPEED / wheels.topSpeed(), 2));
    return new Problem(model, horizon, CIRCLES, states, states, speeds);
  }
}
