package org.pitchwork.mpc.support;

import java.util.Arrays;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/**
 * A primal-dual interior-point method with exact second derivatives and a line search. Each solve
 * starts from the last answer, and finds a local minimum. For one thread.
 */
public final class Solver {
  /** How a solve ended. */
  public enum Result {
    OPTIMAL,
    /** The search ended early, on a plan that keeps every limit. */
    FEASIBLE,
    /** No plan that keeps the limits was found; all inputs are zero. */
    FAILED
  }

  /** The barrier's weight at the start and the end, as shares of a stage's mean cost. */
  private static final double COLD_WEIGHT = 1e-2;

  private static final double WARM_WEIGHT = 1e-4;
  private static final double LAST_WEIGHT = 1e-8;

  /** The cost of a squared metre between room and slack, in the same measure. */
  private static final double PENALTY = 1e2;

  private static final double TOLERANCE = 1e-7;
  private static final int HALVINGS = 20;

  private final Problem problem;
  private final Barrier barrier;
  private final NewtonStep newton;
  private Rollout plan;
  private Rollout trial;
  private boolean warm;
  private int iterations;

  /** Of the last step: the share of it that was taken, and the merit that all of it promised. */
  private double taken;

  private double promised;

  public Solver(Problem problem) {
    this.problem = problem;
    barrier = new Barrier(problem);
    newton = new NewtonStep(problem, barrier);
    plan = new Rollout(problem);
    trial = new Rollout(problem);
  }

  /** Solves the problem as it now stands, in at most so many Newton steps. */
  public Result solve(int mostIterations) {
    problem.prepare();
    iterations = 0;
    boolean optimal = false;
    if (warm) {
      plan.run();
      // A plan that leads deep into a new circle is a worse guess than standing still.
      warm = plan.violation < problem.model.stride() / 2;
    }
    if (warm) {
      optimal = descend(mostIterations / 2, WARM_WEIGHT);
      warm = plan.violation <= TOLERANCE;
    }
    if (!warm) {
      standStill();
      // Not quite still, so that a circle dead ahead is passed on one side.
      plan.inputs[1] = 1e-3 * problem.model.stride();
      plan.run();
    }
    optimal = optimal || descend(mostIterations, COLD_WEIGHT);
    warm = plan.violation <= TOLERANCE && Double.isFinite(plan.cost);
    if (!warm) {
      standStill();
      plan.run();
      return Result.FAILED;
    }
    return optimal ? Result.OPTIMAL : Result.FEASIBLE;
  }

  /** Moves the last answer on by a step, as the guess for the next solve. */
  public void shift() {
    int size = problem.model.inputs;
    System.arraycopy(plan.inputs, size, plan.inputs, 0, plan.inputs.length - size);
    Arrays.fill(plan.inputs, plan.inputs.length - size, plan.inputs.length, 0);
    barrier.shift();
  }

  /** Makes the next solve start from standing still. */
  public void forget() {
    warm = false;
  }

  public int iterations() {
    return iterations;
  }

  public double cost() {
    return plan.cost;
  }

  /** Returns the cost of the start and the first input. */
  public double firstCost() {
    return plan.stageCost(0);
  }

  public double wheelSpeed(int stage, int wheel) {
    return plan.wheelSpeed(stage, wheel);
  }

  /** Returns x, y or the heading (axis 0, 1 or 2) after so many steps. */
  double state(int steps, int axis) {
    return plan.states[3 * steps + axis];
  }

  public Vec2 position(int steps) {
    return new Vec2(state(steps, 0), state(steps, 1));
  }

  /** Returns the velocity of the first step, in the world's axes. */
  public Twist velocity() {
    return new Twist(position(1).minus(position(0)), state(1, 2) - state(0, 2))
        .times(1 / problem.model.step());
  }

  private void standStill() {
    Arrays.fill(plan.inputs, 0);
  }

  /** Follows the central path until the optimum, or until the count of iterations is reached. */
  private boolean descend(int mostIterations, double firstWeight) {
    barrier.begin(plan, scale() * firstWeight, warm);
    while (iterations < mostIterations) {
      iterations++;
      if (!newton.find(plan) || !search()) {
        return false;
      }
      double progress = Math.min(taken, barrier.longestDualStep);
      boolean centred = promised < 10 * problem.horizon * barrier.weight;
      double last = scale() * LAST_WEIGHT;
      if (barrier.weight < 2 * last) {
        if (progress == 1 && centred && plan.violation <= TOLERANCE) {
          return true;
        }
      } else if (progress > 0.5 && centred) {
        barrier.weight = Math.max(last, barrier.weight * (progress > 0.9 ? 0.02 : 0.2));
      }
    }
    return false;
  }

  /** Takes the longest part of the Newton step that lowers the merit. */
  private boolean search() {
    double slope = newton.slope + barrier.slope;
    double penalty = PENALTY * scale();
    if (slope > 0 && barrier.squaredGaps > 0) {
      penalty = Math.max(penalty, 2 * slope / barrier.squaredGaps);
    }
    promised = penalty * barrier.squaredGaps - slope;
    taken = barrier.longestStep;
    for (int halving = 0; halving < HALVINGS; halving++, taken /= 2) {
      for (int i = 0; i < plan.inputs.length; i++) {
        trial.inputs[i] = plan.inputs[i] + taken * newton.inputs[i];
      }
      trial.run();
      double change = trial.cost - plan.cost + barrier.meritChange(plan, trial, taken, penalty);
      if (change <= 1e-11 * scale() * problem.horizon - 1e-4 * taken * promised) {
        Rollout old = plan;
        plan = trial;
        trial = old;
        barrier.accept();
        return true;
      }
    }
    return false;
  }

  private double scale() {
    return plan.cost / problem.horizon + 1e-6;
  }
}
