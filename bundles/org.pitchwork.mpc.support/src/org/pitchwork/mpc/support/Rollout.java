package org.pitchwork.mpc.support;

/** A sequence of inputs, and all that follows from it. */
final class Rollout {
  final double[] inputs;
  final double[] states;
  final double[] cos;
  final double[] sin;

  /** By stage and limit, what is left: a share of a wheel's top speed, or metres to a circle. */
  final double[] room;

  double cost;

  /** The most by which a limit is broken. */
  double violation;

  private final Problem problem;

  Rollout(Problem problem) {
    this.problem = problem;
    inputs = new double[problem.horizon * problem.model.inputs];
    states = new double[3 * (problem.horizon + 1)];
    cos = new double[problem.horizon];
    sin = new double[problem.horizon];
    room = new double[problem.horizon * problem.width()];
  }

  /** Drives the model through the inputs, by forward Euler steps. */
  void run() {
    Model model = problem.model;
    System.arraycopy(problem.start, 0, states, 0, 3);
    cost = 0;
    violation = 0;
    for (int stage = 0; stage < problem.horizon; stage++) {
      int at = 3 * stage;
      double ahead = model.combine(model.ahead, inputs, stage);
      double left = model.combine(model.left, inputs, stage);
      cos[stage] = Math.cos(states[at + 2]);
      sin[stage] = Math.sin(states[at + 2]);
      states[at + 3] = states[at] + cos[stage] * ahead - sin[stage] * left;
      states[at + 4] = states[at + 1] + sin[stage] * ahead + cos[stage] * left;
      states[at + 5] = states[at + 2] + model.combine(model.turn, inputs, stage);
      cost += stageCost(stage);
      measureRoom(stage);
    }
    cost += errorCost(problem.horizon, problem.terminalWeights);
  }

  double wheelSpeed(int stage, int wheel) {
    return problem.model.combine(problem.model.gearing[wheel], inputs, stage);
  }

  double stageCost(int stage) {
    double sum = errorCost(stage, problem.stateWeights);
    for (int wheel = 0; wheel < problem.model.wheels; wheel++) {
      double speed = wheelSpeed(stage, wheel);
      sum += problem.wheelWeights[wheel] * speed * speed;
    }
    return sum;
  }

  double error(int steps, int axis) {
    return states[3 * steps + axis] - problem.reference[3 * steps + axis];
  }

  /** Returns the metres from a circle's centre at the end of a stage; never quite 0. */
  double distance(int stage, int circle) {
    double x = states[3 * stage + 3] - problem.centreX[circle];
    double y = states[3 * stage + 4] - problem.centreY[circle];
    return Math.sqrt(x * x + y * y + 1e-24);
  }

  private double errorCost(int steps, double[] weights) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      sum += weights[axis] * error(steps, axis) * error(steps, axis);
    }
    return sum;
  }

  private void measureRoom(int stage) {
    int at = stage * problem.width();
    for (int wheel = 0; wheel < problem.model.wheels; wheel++) {
      double share = wheelSpeed(stage, wheel) / problem.model.topSpeed;
      room[at++] = 1 - share;
      room[at++] = 1 + share;
      violation = Math.max(violation, Math.abs(share) - 1);
    }
    for (int circle = 0; circle < problem.circles; circle++, at++) {
      if (problem.firstStage[circle] <= stage) {
        room[at] = distance(stage, circle) - problem.radius(circle, stage);
        violation = Math.max(violation, -room[at]);
      }
    }
  }
}
