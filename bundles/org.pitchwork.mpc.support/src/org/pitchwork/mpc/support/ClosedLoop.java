package org.pitchwork.mpc.support;

/** Drives the model itself to the problem's goal, with the first input of each solve. */
public final class ClosedLoop {
  /** Metres and radians. */
  private static final double ARRIVED = 0.01;

  /** The robot is stuck after so many steps in which no wheel turns at so many rad/s. */
  private static final int STILL_STEPS = 10;

  private static final double STILL_SPEED = 1e-4;

  private final Problem problem;
  private final Solver solver;
  private double cost;
  private int steps;
  private int failures;
  private int stillSteps;

  public ClosedLoop(Problem problem) {
    this.problem = problem;
    solver = new Solver(problem);
  }

  /** Solves once and moves the problem's start on. */
  public void step(int mostIterations) {
    failures += solver.solve(mostIterations) == Solver.Result.OPTIMAL ? 0 : 1;
    cost += solver.firstCost();
    steps++;
    stillSteps++;
    for (int wheel = 0; wheel < problem.model.wheels; wheel++) {
      stillSteps = Math.abs(solver.wheelSpeed(0, wheel)) < STILL_SPEED ? stillSteps : 0;
    }
    problem.startAt(solver.state(1, 0), solver.state(1, 1), solver.state(1, 2));
    solver.shift();
  }

  public boolean arrived() {
    double[] at = problem.start;
    double[] goal = problem.reference;
    return Math.hypot(at[0] - goal[0], at[1] - goal[1]) <= ARRIVED
        && Math.abs(at[2] - goal[2]) <= ARRIVED;
  }

  public boolean stuck() {
    return stillSteps >= STILL_STEPS;
  }

  /** Returns the sum of the steps' costs. */
  public double cost() {
    return cost;
  }

  public int steps() {
    return steps;
  }

  /** Returns how many solves did not end at an optimum. */
  public int failures() {
    return failures;
  }

  /** Returns the Newton steps of the last solve. */
  public int iterations() {
    return solver.iterations();
  }
}
