package org.pitchwork.benchmarks.planning;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.pitchwork.api.planning.PathPlanner;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.api.stage.StageFactory;
import org.pitchwork.cli.plan.Scene;
import org.pitchwork.cli.plan.SceneContext;
import org.pitchwork.cli.plan.SceneReader;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.testkit.classpath.ClasspathPlugins;

/** One of our planners, timed by the thread's CPU clock. */
final class OurPlanner implements Entrant {
  static final Path ROOT = Path.of(System.getProperty("pitchwork.root", ""));

  private static final Plugins PLUGINS = Plugins.of(ClasspathPlugins.load());
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final StageFactory<PathPlanner> factory;
  private final SceneContext context;

  /** Takes settings as the lines of a setup file. */
  OurPlanner(String id, String... settings) {
    factory = PLUGINS.require(Slot.PLANNER, id);
    Setup setup =
        Setup.parse("[planner]\nuse = '" + id + "'\n" + String.join("\n", settings), PLUGINS);
    context =
        new SceneContext(
            setup.choice(Slot.PLANNER).settings(), new SplittableRandom(1), Optional.empty());
  }

  /** Returns the example scenes that have a path. */
  static List<Scene> scenes() {
    return SceneReader.read(ROOT.resolve("examples/planning/scenes.jsonl")).stream()
        .filter(scene -> scene.shortest().isPresent())
        .toList();
  }

  @Override
  public String name() {
    return factory.id();
  }

  /** Returns the length of the path, or -1 if there is none. */
  double length(Scene scene) {
    return length(factory.create(context).plan(scene.request()));
  }

  private static double length(PlanResult result) {
    return result instanceof PlanResult.Found found ? found.path().length() : -1;
  }

  @Override
  public void run(Scene scene, int runs, Tally tally) {
    for (int run = 0; run < runs; run++) {
      // A new planner has no last path to start from.
      PathPlanner planner = factory.create(context);
      long start = THREADS.getCurrentThreadCpuTime();
      PlanResult result = planner.plan(scene.request());
      double millis = (THREADS.getCurrentThreadCpuTime() - start) / 1e6;
      tally.add(millis, length(result), scene.shortest().orElseThrow());
    }
  }

  /** Runs until the compiler has had its chance. */
  void warmUp(List<Scene> scenes, double cpuSeconds) {
    long end = THREADS.getCurrentThreadCpuTime() + (long) (cpuSeconds * 1e9);
    while (THREADS.getCurrentThreadCpuTime() < end) {
      scenes.forEach(scene -> run(scene, 1, new Tally()));
    }
  }
}
