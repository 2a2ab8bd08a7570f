package org.pitchwork.mpc.support;

import java.util.Arrays;

/** The slack and the multiplier of every limit, and their share of a Newton step. */
final class Barrier {
  /** The share of the way to zero that one step may take a slack or a multiplier. */
  private static final double TO_BOUNDARY = 0.995;

  /** A limit that has less room than this gets a slack that is larger than its room. */
  private static final double LEAST_SLACK = 1e-3;

  final double[] multipliers;

  /** The barrier's weight, in units of cost. */
  double weight;

  /** What {@link #direct} has found: the longest steps, and sums for the merit's slope. */
  double longestStep;

  double longestDualStep;
  double slope;
  double squaredGaps;

  private final Problem problem;
  private final double[] slackSteps;
  private final double[] targets;
  private double[] slacks;
  private double[] trialSlacks;

  Barrier(Problem problem) {
    this.problem = problem;
    int size = problem.horizon * problem.width();
    multipliers = new double[size];
    slacks = new double[size];
    trialSlacks = new double[size];
    slackSteps = new double[size];
    targets = new double[size];
  }

  /** Centres each pair for a first guess. Multipliers of the last solve are kept if it is warm. */
  void begin(Rollout guess, double firstWeight, boolean warm) {
    weight = firstWeight;
    int bounds = 2 * problem.model.wheels;
    for (int stage = 0; stage < problem.horizon; stage++) {
      for (int limit = 0, at = stage * problem.width(); limit < problem.limits(); limit++, at++) {
        if (!problem.applies(limit, stage)) {
          multipliers[at] = 0;
          continue;
        }
        double known =
            warm && (limit < bounds || !problem.moved[limit - bounds]) ? multipliers[at] : 0;
        double least = known * LEAST_SLACK > weight ? weight / known : LEAST_SLACK;
        slacks[at] = slackFor(guess.room[at], Math.max(least, -guess.room[at]));
        multipliers[at] = Math.max(known, weight / slacks[at]);
      }
    }
    Arrays.fill(problem.moved, false);
  }

  /** Drops the first stage. */
  void shift() {
    int width = problem.width();
    System.arraycopy(multipliers, width, multipliers, 0, multipliers.length - width);
  }

  /** Returns a limit's share of the Hessian, along its gradient. */
  double stiffness(int at) {
    return multipliers[at] / slacks[at];
  }

  /** Returns how hard a limit pushes along its gradient. */
  double push(int at, double room) {
    return (weight - multipliers[at] * (room - slacks[at])) / slacks[at];
  }

  void beginDirection() {
    longestStep = 1;
    longestDualStep = 1;
    slope = 0;
    squaredGaps = 0;
  }

  /** Takes in by how much a whole Newton step changes a limit's room. */
  void direct(int at, double room, double change) {
    double gap = room - slacks[at];
    double step = change + gap;
    double target = (weight - multipliers[at] * step) / slacks[at];
    slackSteps[at] = step;
    targets[at] = target;
    slope += target * gap - weight * step / slacks[at];
    squaredGaps += gap * gap;
    if (-step * longestStep > TO_BOUNDARY * slacks[at]) {
      longestStep = -TO_BOUNDARY * slacks[at] / step;
    }
    double fall = multipliers[at] - target;
    if (fall * longestDualStep > TO_BOUNDARY * multipliers[at]) {
      longestDualStep = TO_BOUNDARY * multipliers[at] / fall;
    }
  }

  /**
   * Returns the limits' share of the change in merit. The merit is an augmented Lagrangian with the
   * step's own multipliers, which does not refuse good steps along a curved limit.
   */
  double meritChange(Rollout from, Rollout to, double step, double penalty) {
    double change = 0;
    double ratio = 1;
    for (int stage = 0; stage < problem.horizon; stage++) {
      for (int limit = 0, at = stage * problem.width(); limit < problem.limits(); limit++, at++) {
        if (problem.applies(limit, stage)) {
          trialSlacks[at] = slackFor(to.room[at], slacks[at] + step * slackSteps[at]);
          double before = from.room[at] - slacks[at];
          double after = to.room[at] - trialSlacks[at];
          change += (after - before) * (penalty * (after + before) / 2 - targets[at]);
          // One logarithm serves many limits.
          ratio *= trialSlacks[at] / slacks[at];
          if (ratio < 1e-100 || ratio > 1e100) {
            change -= weight * Math.log(ratio);
            ratio = 1;
          }
        }
      }
    }
    return change - weight * Math.log(ratio);
  }

  /** Takes the step that was tried last. */
  void accept() {
    double[] old = slacks;
    slacks = trialSlacks;
    trialSlacks = old;
    for (int stage = 0; stage < problem.horizon; stage++) {
      for (int limit = 0, at = stage * problem.width(); limit < problem.limits(); limit++, at++) {
        if (problem.applies(limit, stage)) {
          multipliers[at] += longestDualStep * (targets[at] - multipliers[at]);
        }
      }
    }
  }

  /** A limit that holds well needs no slack of its own. */
  private static double slackFor(double room, double slack) {
    return room > slack / 2 ? room : slack;
  }
}
