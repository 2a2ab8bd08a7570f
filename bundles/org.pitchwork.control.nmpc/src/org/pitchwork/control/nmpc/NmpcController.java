package org.pitchwork.control.nmpc;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.control.MotionController;
import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Gauge;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.stage.Status;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.mpc.support.Problem;
import org.pitchwork.mpc.support.Solver;

/** Solves one robot's problem in every cycle, and commands the first step. */
final class NmpcController implements MotionController {
  /** The share of its top speed at which a robot must leave a keep-out that it is in. */
  private static final double ESCAPE = 0.15;

  /** Seconds for which a failure stays in the status, so that a single one is seen. */
  private static final double FAILURE_SHOWN = 1;

  private static final Status FAILED =
      Status.error(
          "no plan within the limits was found, so the robot brakes; see 'max-iterations'");

  private static final Status UNFINISHED =
      Status.warning(
          "the solver stopped short of the optimum, on a safe plan; see 'max-iterations'");

  private record Engine(Wheels wheels, Problem problem, Solver solver) {}

  private final StageContext context;
  private final Tuning tuning;
  private final Layer prediction;
  private final Gauge iterations;
  private final Gauge stepCost;
  private @Nullable Engine engine;
  private double solvedAt = Double.NEGATIVE_INFINITY;
  private double failedAt = Double.NEGATIVE_INFINITY;

  /** Seconds by which the last answer has aged since it was shifted. */
  private double age;

  NmpcController(StageContext context) {
    this.context = context;
    tuning = Tuning.of(context.settings(), context.period());
    prediction = context.layer("nmpc/prediction");
    iterations = context.gauge("nmpc/iterations", "");
    stepCost = context.gauge("nmpc/step-cost", "");
  }

  @Override
  public Twist control(MotionRequest request) {
    Engine current = engineFor(request);
    Solver solver = current.solver();
    double now = context.clock().now();
    carryOver(solver, now);
    pose(current, request);
    Solver.Result result = solve(current.problem(), solver);
    if (result != Solver.Result.OPTIMAL) {
      failedAt = now;
      context.report(result == Solver.Result.FAILED ? FAILED : UNFINISHED);
    } else if (now - failedAt > FAILURE_SHOWN) {
      context.report(Status.OK);
    }
    iterations.set(solver.iterations());
    stepCost.set(solver.firstCost());
    if (prediction.wanted()) {
      prediction.line(
          IntStream.rangeClosed(0, tuning.horizon()).mapToObj(solver::position).toList(),
          Color.MAGENTA);
    }
    Twist wanted = result == Solver.Result.FAILED ? Twist.ZERO : solver.velocity();
    return request.limits().approach(request.lastCommand(), wanted, request.period());
  }

  private Engine engineFor(MotionRequest request) {
    Wheels wheels =
        request.drive().map(Wheels::of).orElseGet(() -> Wheels.ideal(context.robot().limits()));
    if (engine == null || !engine.wheels().equals(wheels)) {
      Problem problem = tuning.problem(wheels);
      engine = new Engine(wheels, problem, new Solver(problem));
    }
    return engine;
  }

  /** Makes the last answer the guess for now; cycles may be shorter than steps. */
  private void carryOver(Solver solver, double now) {
    age += now - solvedAt;
    solvedAt = now;
    if (age > 3 * tuning.step()) {
      solver.forget();
      age = 0;
    }
    for (; age > tuning.step() / 2; age -= tuning.step()) {
      solver.shift();
    }
  }

  private void pose(Engine current, MotionRequest request) {
    Problem problem = current.problem();
    Vec2 position = request.pose().position();
    double heading = request.pose().heading().radians();
    problem.startAt(position.x(), position.y(), heading);
    if (tuning.paper()) {
      Vec2 goal = request.path().goal();
      problem.aimAt(
          goal.x(), goal.y(), heading + request.pose().heading().turnTo(request.heading()));
    } else {
      Guide.lead(problem, current.wheels(), request);
    }
    double stride = problem.model().stride();
    // With its ends this far out, a straight step cannot cut into a circle.
    double halfChord =
        tuning.paper() ? 0 : Math.min(stride, request.limits().speed() * request.period()) / 2;
    problem.clearCircles();
    for (Circle circle :
        KeepOuts.near(position, stride * (tuning.horizon() + 1), request.surroundings())) {
      problem.keepOut(
          circle.centre().x(), circle.centre().y(), Math.hypot(circle.radius(), halfChord));
    }
  }

  /** With no escape, standing still is always allowed; that helps a robot between two circles. */
  private Solver.Result solve(Problem problem, Solver solver) {
    problem.escapeBy(ESCAPE * problem.model().stride());
    Solver.Result result = solver.solve(tuning.iterations());
    if (result != Solver.Result.FAILED) {
      return result;
    }
    problem.escapeBy(0);
    return solver.solve(tuning.iterations());
  }
}
