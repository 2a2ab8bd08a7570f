package org.pitchwork.benchmarks.nmpc;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.pitchwork.cli.JsonLines;
import org.pitchwork.cli.mpc.ProblemReader;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.mpc.support.ClosedLoop;

/**
 * Times each solve of the paper's closed loops in thread CPU time, with IPOPT and with our solver,
 * and then ours alone at long horizons. Arguments are the ids of problems; without any, all run
 * that reach their goal.
 */
public final class SolverRace {
  private static final Path ROOT = Path.of(System.getProperty("pitchwork.root", "."));
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final int MOST_ITERATIONS = 1000;
  private static final int MOST_STEPS = 2000;
  private static final int WARM_UPS = 20;

  private record Run(ClosedLoop loop, List<Double> millis, List<Double> iterations) {}

  private SolverRace() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    List<JsonNode> problems =
        JsonLines.read(
                TextFile.read(ROOT.resolve("examples/navigation/problems.jsonl")), json -> json)
            .stream()
            .filter(json -> json.at("/ipopt/outcome").asText().equals("reached"))
            .filter(json -> args.length == 0 || List.of(args).contains(json.get("id").asText()))
            .toList();
    var ipopt = new Ipopt(ROOT);
    for (int i = 0; i < WARM_UPS; i++) {
      run(problems.get(i % problems.size()));
    }
    print(
        "%-20s %9s %9s %9s %7s %11s",
        "problem", "IPOPT ms", "ours ms", "our max", "ratio", "cost ratio");
    for (JsonNode problem : problems) {
      JsonNode theirs = ipopt.closedLoop(problem);
      var millis = new ArrayList<Double>();
      theirs.get("solve_ms").forEach(time -> millis.add(time.asDouble()));
      Run ours = run(problem);
      print(
          "%-20s %9.2f %9.3f %9.3f %7.0f %11.5f",
          problem.get("id").asText(),
          median(millis),
          median(ours.millis()),
          ours.millis().stream().max(Double::compare).orElseThrow(),
          median(millis) / median(ours.millis()),
          ours.loop().cost() / theirs.get("closed_loop_cost").asDouble());
    }
    print(
        "%n%-20s %5s %9s %12s %11s %7s",
        "problem", "N", "ours ms", "us per stage", "iterations", "failed");
    problems.stream().filter(json -> json.get("N").asInt() == 20).forEach(SolverRace::lengthen);
  }

  private static void lengthen(JsonNode problem) {
    for (int horizon : new int[] {20, 35, 70, 140, 350}) {
      Run run = run(problem.<ObjectNode>deepCopy().put("N", horizon));
      print(
          "%-20s %5d %9.3f %12.1f %11.0f %7d",
          problem.get("id").asText().replace("-20", ""),
          horizon,
          median(run.millis()),
          1000 * median(run.millis()) / horizon,
          median(run.iterations()),
          run.loop().failures());
    }
  }

  private static Run run(JsonNode problem) {
    var loop = new ClosedLoop(ProblemReader.problem(problem));
    var run = new Run(loop, new ArrayList<>(), new ArrayList<>());
    while (!loop.arrived() && !loop.stuck() && loop.steps() < MOST_STEPS) {
      long start = THREADS.getCurrentThreadCpuTime();
      loop.step(MOST_ITERATIONS);
      run.millis().add((THREADS.getCurrentThreadCpuTime() - start) / 1e6);
      run.iterations().add((double) loop.iterations());
    }
    return run;
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
