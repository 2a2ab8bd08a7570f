package org.pitchwork.benchmarks.planning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.pitchwork.cli.plan.Scene;

/**
 * Redoes the experiment in chapter V of Akkaya's thesis: RRT-Plan by step and goal bias, raw and
 * smoothed, against A* and the potential field. The maps are 5 m wide where the thesis' are about
 * 500 units, so its steps of 15, 30 and 50 are centimetres here. Prints tables, and writes a plot
 * to the file that is given.
 */
public final class ThesisExperiment {
  private static final List<Double> STEPS = List.of(0.15, 0.3, 0.5);
  private static final List<Double> BIASES = List.of(0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.7, 0.9);
  private static final List<Double> CELLS = List.of(0.5, 0.3, 0.15, 0.05, 0.025, 0.01);
  private static final int RUNS = 20;

  private final List<Scene> scenes =
      OurPlanner.scenes().stream().filter(scene -> scene.family().equals("thesis")).toList();
  private final Chart times = new Chart("RRT, raw: median time", "goal bias", "ms");
  private final Chart lengths =
      new Chart("RRT: raw, and smoothed (dashed)", "goal bias", "length / shortest");
  private final Chart grids =
      new Chart("Against the baselines: median time", "cell of A*, m", "log10 ms");

  private ThesisExperiment() {}

  public static void main(String[] arguments) throws IOException {
    Path plot =
        Path.of(
            arguments.length > 0 ? arguments[0] : "releng/benchmarks/target/thesis-experiment.svg");
    var experiment = new ThesisExperiment();
    experiment.runRrt();
    experiment.runBaselines();
    Files.writeString(
        plot, Chart.sideBySide(List.of(experiment.times, experiment.lengths, experiment.grids)));
    System.out.println("\nThe plot is in " + plot);
  }

  private void runRrt() {
    rrt(0.3, 0.4, "off").warmUp(scenes, 1);
    rrt(0.3, 0.4, "skip").warmUp(scenes, 1);
    System.out.println(
        "| Step m | Goal bias | Raw ms | Raw length | Smoothed ms | Smoothed length | Saved % |");
    System.out.println("|--:|--:|--:|--:|--:|--:|--:|");
    for (double step : STEPS) {
      String series = "step " + step + " m";
      for (double bias : BIASES) {
        Tally raw = measure(rrt(step, bias, "off"), RUNS);
        Tally smooth = measure(rrt(step, bias, "skip"), RUNS);
        System.out.printf(
            Locale.ROOT,
            "| %.2f | %.1f | %.4f | %.3f | %.4f | %.3f | %.0f |%n",
            step,
            bias,
            raw.millis(0.5),
            raw.meanRatio(),
            smooth.millis(0.5),
            smooth.meanRatio(),
            100 * (1 - smooth.meanRatio() / raw.meanRatio()));
        times.add(series, false, bias, raw.millis(0.5));
        lengths.add(series, false, bias, raw.meanRatio());
        lengths.add(series, true, bias, smooth.meanRatio());
      }
    }
  }

  private void runBaselines() {
    System.out.println("\n| Planner | Found % | Median ms | Length |\n|---|--:|--:|--:|");
    new OurPlanner("astar").warmUp(scenes, 1);
    for (double cell : CELLS) {
      Tally tally = measure(new OurPlanner("astar", "cell = " + cell), 2);
      printBaseline("A*, cell " + cell + " m", tally);
      grids.add("A*", false, cell, Math.log10(tally.millis(0.5)));
    }
    var field = new OurPlanner("apf");
    field.warmUp(scenes, 1);
    Tally descent = measure(field, 2);
    printBaseline("Potential field", descent);
    Tally tree = measure(rrt(0.5, 0.4, "skip"), RUNS);
    for (double cell : CELLS) {
      grids.add("potential field", false, cell, Math.log10(descent.millis(0.5)));
      grids.add("RRT, step 0.5", false, cell, Math.log10(tree.millis(0.5)));
    }
  }

  private static void printBaseline(String name, Tally tally) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %.0f | %.4f | %.3f |%n",
        name,
        tally.percentFound(),
        tally.millis(0.5),
        tally.meanRatio());
  }

  private static OurPlanner rrt(double step, double bias, String smoothing) {
    return new OurPlanner(
        "rrt", "step = " + step, "goal-bias = " + bias, "smoothing = '" + smoothing + "'");
  }

  private Tally measure(Entrant planner, int runs) {
    var tally = new Tally();
    scenes.forEach(scene -> planner.run(scene, runs, tally));
    return tally;
  }
}
