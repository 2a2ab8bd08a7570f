package org.pitchwork.mpc.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.pitchwork.geometry.Vec2;

class SolverTest {
  private static final double[] Q = {200, 200, 1000};

  private static Problem problem(int horizon) {
    var problem =
        new Problem(
            Model.mecanum(0.1, 0.3, 4, 0.2), horizon, 8, Q, Q, new double[] {10, 10, 10, 10});
    problem.startAt(-0.23, -1.37, 0);
    problem.aimAt(2.52, 0.79, 0);
    return problem;
  }

  @Test
  void findsTheOptimumThatIpoptFinds() {
    Problem problem = problem(20);
    problem.keepOut(1, 0, 1.25);
    var solver = new Solver(problem);
    assertThat(solver.solve(100)).isEqualTo(Solver.Result.OPTIMAL);
    assertThat(solver.cost()).isCloseTo(42553.821, withinPercentage(1e-4));
  }

  @Test
  void aWarmStartSavesIterations() {
    Problem problem = problem(20);
    problem.keepOut(1, 0, 1.25);
    var loop = new ClosedLoop(problem);
    loop.step(100);
    int cold = loop.iterations();
    loop.step(100);
    assertThat(loop.iterations()).isLessThan(cold);
  }

  @Test
  void passesACircleThatIsDeadAhead() {
    Problem problem = problem(60);
    problem.startAt(0, 0, 0);
    problem.aimAt(3, 0, 0);
    problem.keepOut(1, 0, 0.5);
    var solver = new Solver(problem);
    assertThat(solver.solve(200)).isEqualTo(Solver.Result.OPTIMAL);
    assertThat(solver.state(60, 0)).isGreaterThan(1.5);
  }

  @Test
  void aProblemWithNoAnswerEndsWithStillWheels() {
    Problem problem = problem(20);
    problem.keepOut(0, -1.37, 2);
    var solver = new Solver(problem);
    assertThat(solver.solve(30)).isEqualTo(Solver.Result.FAILED);
    assertThat(solver.iterations()).isLessThanOrEqualTo(30);
    assertThat(solver.velocity().linear()).isEqualTo(Vec2.ZERO);
  }

  @Test
  void aRobotInsideACircleMayLeaveItStepByStep() {
    Problem problem = problem(20);
    problem.keepOut(0, -1.2, 0.5);
    problem.escapeBy(0.02);
    var solver = new Solver(problem);
    assertThat(solver.solve(100)).isEqualTo(Solver.Result.OPTIMAL);
    assertThat(solver.position(20).distanceTo(new Vec2(0, -1.2))).isGreaterThan(0.4999);
  }

  @Test
  void everyAnswerKeepsTheLimitsHoweverEarlyItIsCutOff() {
    var random = new Random(1);
    for (int run = 0; run < 200; run++) {
      Problem problem = problem(1 + random.nextInt(25));
      var centre = new Vec2(random.nextDouble(0.3, 1), random.nextDouble(-1.5, -0.5));
      problem.keepOut(centre.x(), centre.y(), 0.5);
      var solver = new Solver(problem);
      solver.solve(1 + random.nextInt(15));
      for (int stage = 0; stage < problem.horizon(); stage++) {
        assertThat(solver.position(stage + 1).distanceTo(centre)).isGreaterThan(0.5 - 1e-6);
        for (int wheel = 0; wheel < 4; wheel++) {
          assertThat(Math.abs(solver.wheelSpeed(stage, wheel))).isLessThan(4 + 1e-6);
        }
      }
    }
  }
}
