package org.pitchwork.mpc.support;

import java.util.Arrays;

/** The backward pass of a Newton step: each stage's change of input, given its change of state. */
final class Riccati {
  /** By stage and input: the gains on x, y and heading, then the constant part. */
  final double[] gains;

  private final Problem problem;
  private final Barrier barrier;
  private final int size;

  /** The cost to go, as three rows of Hessian with the gradient as a fourth column. */
  private final double[] value = new double[12];

  /** The multipliers of the dynamics of x and y. Those of the heading's meet no curvature. */
  private final double[] costate = new double[2];

  private final double[] inputHessian;
  private final double[] effectX;
  private final double[] effectY;

  Riccati(Problem problem, Barrier barrier) {
    this.problem = problem;
    this.barrier = barrier;
    size = problem.model.inputs;
    gains = new double[problem.horizon * size * 4];
    inputHessian = new double[size * size];
    effectX = new double[size];
    effectY = new double[size];
  }

  /**
   * Returns false if the step's model has no minimum.
   *
   * @param curvature the share of second derivatives: 1 is Newton, and 0 Gauss-Newton, which always
   *     has one
   */
  boolean factor(Rollout plan, double curvature) {
    Arrays.fill(value, 0);
    Arrays.fill(costate, 0);
    for (int stage = problem.horizon - 1; stage >= 0; stage--) {
      addState(plan, stage, curvature);
      addDynamics(plan, stage, curvature);
      addWheels(plan, stage);
      if (!eliminateInputs(stage * size * 4)) {
        return false;
      }
    }
    return true;
  }

  private void addState(Rollout plan, int stage, double curvature) {
    double[] weights = problem.weightsAfter(stage);
    for (int axis = 0; axis < 3; axis++) {
      value[5 * axis] += 2 * weights[axis];
      value[4 * axis + 3] += 2 * weights[axis] * plan.error(stage + 1, axis);
    }
    costate[0] += 2 * weights[0] * plan.error(stage + 1, 0);
    costate[1] += 2 * weights[1] * plan.error(stage + 1, 1);
    int at = stage * problem.width() + 2 * problem.model.wheels;
    for (int circle = 0; circle < problem.circles; circle++, at++) {
      if (problem.firstStage[circle] <= stage) {
        double nearness = 1 / plan.distance(stage, circle);
        double x = (plan.states[3 * stage + 3] - problem.centreX[circle]) * nearness;
        double y = (plan.states[3 * stage + 4] - problem.centreY[circle]) * nearness;
        double along = barrier.stiffness(at);
        double across = -curvature * barrier.multipliers[at] * nearness;
        double push = barrier.push(at, plan.room[at]);
        value[0] += along * x * x + across * y * y;
        value[1] += (along - across) * x * y;
        value[5] += along * y * y + across * x * x;
        value[3] -= push * x;
        value[7] -= push * y;
        costate[0] -= barrier.multipliers[at] * x;
        costate[1] -= barrier.multipliers[at] * y;
      }
    }
    value[4] = value[1];
  }

  /** Carries the cost to go back over one step. A change of heading swings the step's way round. */
  private void addDynamics(Rollout plan, int stage, double curvature) {
    Model model = problem.model;
    double wayX = plan.states[3 * stage + 3] - plan.states[3 * stage];
    double wayY = plan.states[3 * stage + 4] - plan.states[3 * stage + 1];
    for (int i = 0; i < size; i++) {
      effectX[i] = plan.cos[stage] * model.ahead[i] - plan.sin[stage] * model.left[i];
      effectY[i] = plan.sin[stage] * model.ahead[i] + plan.cos[stage] * model.left[i];
      int row = (stage * size + i) * 4;
      for (int column = 0; column < 4; column++) {
        gains[row + column] =
            effectX[i] * value[column]
                + effectY[i] * value[4 + column]
                + model.turn[i] * value[8 + column];
      }
      for (int j = 0; j <= i; j++) {
        inputHessian[i * size + j] =
            gains[row] * effectX[j] + gains[row + 1] * effectY[j] + gains[row + 2] * model.turn[j];
      }
      gains[row + 2] +=
          wayX * gains[row + 1]
              - wayY * gains[row]
              + curvature * (costate[1] * effectX[i] - costate[0] * effectY[i]);
    }
    for (int row = 0; row < 12; row += 4) {
      value[row + 2] += wayX * value[row + 1] - wayY * value[row];
    }
    for (int column = 0; column < 4; column++) {
      value[8 + column] += wayX * value[4 + column] - wayY * value[column];
    }
    value[10] -= curvature * (costate[0] * wayX + costate[1] * wayY);
  }

  private void addWheels(Rollout plan, int stage) {
    Model model = problem.model;
    double share = 1 / model.topSpeed;
    for (int wheel = 0, at = stage * problem.width(); wheel < model.wheels; wheel++, at += 2) {
      double[] gearing = model.gearing[wheel];
      double weight = 2 * problem.wheelWeights[wheel];
      double second = weight + (barrier.stiffness(at) + barrier.stiffness(at + 1)) * share * share;
      double first =
          weight * plan.wheelSpeed(stage, wheel)
              + (barrier.push(at, plan.room[at]) - barrier.push(at + 1, plan.room[at + 1])) * share;
      for (int i = 0; i < size; i++) {
        gains[(stage * size + i) * 4 + 3] += first * gearing[i];
        for (int j = 0; j <= i; j++) {
          inputHessian[i * size + j] += second * gearing[i] * gearing[j];
        }
      }
    }
  }

  /** Minimises over the inputs by a Cholesky factor, whose diagonal is kept inverted. */
  private boolean eliminateInputs(int first) {
    double[] factor = inputHessian;
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        double rest = factor[i * size + j];
        for (int k = 0; k < j; k++) {
          rest -= factor[i * size + k] * factor[j * size + k];
        }
        if (j == i && !(rest > 0)) {
          return false;
        }
        factor[i * size + j] = j == i ? 1 / Math.sqrt(rest) : rest * factor[j * size + j];
      }
      int row = first + 4 * i;
      for (int j = 0; j < i; j++) {
        subtract(row, first + 4 * j, factor[i * size + j]);
      }
      scale(row, factor[i * size + i]);
      for (int cell = 0; cell < 12; cell++) {
        value[cell] -= gains[row + (cell >> 2)] * gains[row + (cell & 3)];
      }
    }
    value[8] = value[2];
    value[9] = value[6];
    for (int i = size - 1; i >= 0; i--) {
      for (int j = i + 1; j < size; j++) {
        subtract(first + 4 * i, first + 4 * j, -factor[j * size + i]);
      }
      scale(first + 4 * i, -factor[i * size + i]);
    }
    return true;
  }

  private void subtract(int row, int other, double times) {
    for (int column = 0; column < 4; column++) {
      gains[row + column] -= times * gains[other + column];
    }
  }

  private void scale(int row, double by) {
    for (int column = 0; column < 4; column++) {
      gains[row + column] *= by;
    }
  }
}
