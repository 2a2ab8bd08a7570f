package org.pitchwork.cli.mpc;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.cli.Json;
import org.pitchwork.cli.JsonLines;
import org.pitchwork.cli.Progress;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.mpc.support.ClosedLoop;
import org.pitchwork.mpc.support.Problem;
import org.pitchwork.mpc.support.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Solves each predictive-control problem of a file. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=mpc")
@Command(
    name = "mpc",
    description = "Solve each NMPC problem of a file, and print a JSON line for each.",
    footer = {"%nExample:", "  pitchwork mpc --closed-loop examples/navigation/problems.jsonl"})
public final class MpcCommand implements Subcommand, Callable<Integer> {
  private static final int MOST_ITERATIONS = 1000;
  private static final int MOST_STEPS = 2000;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "PROBLEMS", description = "A file with one JSON problem a line.")
  private Path file = Path.of("");

  @Option(names = "--closed-loop", description = "Drive the model to the goal, solving each step.")
  private boolean closedLoop;

  @Override
  public Integer call() {
    // Checked first and read again to solve, so that only one problem is held at a time.
    TextFile text = TextFile.read(file);
    int count = JsonLines.read(text, json -> ProblemReader.problem(json).horizon()).size();
    var done = new AtomicInteger();
    try (var progress = new Progress(spec.commandLine().getErr())) {
      JsonLines.read(
          text,
          json -> {
            progress.show((double) done.get() / count, () -> "solving");
            answer(json);
            return done.incrementAndGet();
          });
    }
    return ExitCode.OK;
  }

  private void answer(JsonNode json) {
    Problem problem = ProblemReader.problem(json);
    Map<String, Object> answer = Json.object("id", json.get("id").asText());
    answer.putAll(closedLoop ? drive(problem) : solve(problem));
    Json.println(spec.commandLine().getOut(), answer);
  }

  private static Map<String, Object> solve(Problem problem) {
    var solver = new Solver(problem);
    long start = System.nanoTime();
    Solver.Result result = solver.solve(MOST_ITERATIONS);
    double millis = (System.nanoTime() - start) / 1e6;
    var inputs = new ArrayList<List<Double>>();
    for (int stage = 0; stage < problem.horizon(); stage++) {
      int at = stage;
      inputs.add(
          IntStream.range(0, problem.model().wheels())
              .mapToObj(wheel -> solver.wheelSpeed(at, wheel))
              .toList());
    }
    return Json.object(
        "inputs", inputs,
        "cost", solver.cost(),
        "ms", millis,
        "result", result.name().toLowerCase(Locale.ROOT),
        "iterations", solver.iterations());
  }

  private static Map<String, Object> drive(Problem problem) {
    var loop = new ClosedLoop(problem);
    long start = System.nanoTime();
    while (!loop.arrived() && !loop.stuck() && loop.steps() < MOST_STEPS) {
      loop.step(MOST_ITERATIONS);
    }
    return Json.object(
        "outcome", loop.arrived() ? "reached" : loop.stuck() ? "stuck" : "step-limit",
        "steps", loop.steps(),
        "cost", loop.cost(),
        "failed_solves", loop.failures(),
        "ms", (System.nanoTime() - start) / 1e6);
  }
}
