package org.pitchwork.mpc.support;

/** One primal-dual Newton step, in time that is linear in the horizon. */
final class NewtonStep {
  private static final double[] CURVATURES = {1, 0.8, 0.5, 0.2, 0};

  final double[] inputs;

  /** The cost's derivative along the step. */
  double slope;

  private final Problem problem;
  private final Barrier barrier;
  private final Riccati riccati;
  private final double[] state = new double[3];

  NewtonStep(Problem problem, Barrier barrier) {
    this.problem = problem;
    this.barrier = barrier;
    riccati = new Riccati(problem, barrier);
    inputs = new double[problem.horizon * problem.model.inputs];
  }

  /** Finds the step from a plan, with as much curvature as leaves a minimum. */
  boolean find(Rollout plan) {
    for (double curvature : CURVATURES) {
      if (riccati.factor(plan, curvature)) {
        forward(plan);
        return true;
      }
    }
    return false;
  }

  private void forward(Rollout plan) {
    Model model = problem.model;
    double[] gains = riccati.gains;
    barrier.beginDirection();
    slope = 0;
    state[0] = 0;
    state[1] = 0;
    state[2] = 0;
    for (int stage = 0; stage < problem.horizon; stage++) {
      for (int i = stage * model.inputs; i < (stage + 1) * model.inputs; i++) {
        inputs[i] =
            gains[4 * i] * state[0]
                + gains[4 * i + 1] * state[1]
                + gains[4 * i + 2] * state[2]
                + gains[4 * i + 3];
      }
      double ahead = model.combine(model.ahead, inputs, stage);
      double left = model.combine(model.left, inputs, stage);
      double wayX = plan.states[3 * stage + 3] - plan.states[3 * stage];
      double wayY = plan.states[3 * stage + 4] - plan.states[3 * stage + 1];
      state[0] += plan.cos[stage] * ahead - plan.sin[stage] * left - wayY * state[2];
      state[1] += plan.sin[stage] * ahead + plan.cos[stage] * left + wayX * state[2];
      state[2] += model.combine(model.turn, inputs, stage);
      for (int axis = 0; axis < 3; axis++) {
        slope += 2 * problem.weightsAfter(stage)[axis] * plan.error(stage + 1, axis) * state[axis];
      }
      directLimits(plan, stage);
    }
  }

  private void directLimits(Rollout plan, int stage) {
    Model model = problem.model;
    int at = stage * problem.width();
    for (int wheel = 0; wheel < model.wheels; wheel++, at += 2) {
      double change = model.combine(model.gearing[wheel], inputs, stage);
      slope += 2 * problem.wheelWeights[wheel] * plan.wheelSpeed(stage, wheel) * change;
      barrier.direct(at, plan.room[at], -change / model.topSpeed);
      barrier.direct(at + 1, plan.room[at + 1], change / model.topSpeed);
    }
    for (int circle = 0; circle < problem.circles; circle++, at++) {
      if (problem.firstStage[circle] <= stage) {
        double outward =
            (plan.states[3 * stage + 3] - problem.centreX[circle]) * state[0]
                + (plan.states[3 * stage + 4] - problem.centreY[circle]) * state[1];
        barrier.direct(at, plan.room[at], outward / plan.distance(stage, circle));
      }
    }
  }
}
