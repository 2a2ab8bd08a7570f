package org.pitchwork.benchmarks.workbench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.ToLongFunction;
import org.pitchwork.screen.Census;
import org.pitchwork.screen.Window;

/**
 * {@code LeakBenchmark [MINUTES]} lets matches play in real time, goes through the whole window
 * every two minutes, and counts what is alive after each round. It names each new SWT resource.
 */
public final class LeakBenchmark {
  private static final long ROUND_NANOS = TimeUnit.MINUTES.toNanos(2);
  private static final int ROUNDS_A_MATCH = 5;

  /** The minute of history holds more or less as the game goes. */
  private static final double HEAP_NOISE = 1.1;

  private LeakBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int minutes = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 30;
    var counts = new ArrayList<Census>();
    try (var stand = new Stand(1366, 768, 60, "")) {
      Window window = stand.window;
      window.read("Field", "12 robots");
      window.census();
      long start = System.nanoTime();
      System.out.println("minute  SWT resources  controls  heap MB  match time");
      for (int round = 0; round < minutes / 2; round++) {
        if (round % ROUNDS_A_MATCH == 0) {
          window.click("Run", "New simulated match");
          window.read("Timeline", "of 0\\.1");
          window.click("Play");
        }
        tour(stand);
        // The tree's statuses get the first half of the round, and the field and plots the second.
        TimeUnit.NANOSECONDS.sleep(
            start + round * ROUND_NANOS + ROUND_NANOS / 2 - System.nanoTime());
        window.click("Menu", "Reset layout", "Match", "Menu", "Reset layout");
        TimeUnit.NANOSECONDS.sleep(start + (round + 1) * ROUND_NANOS - System.nanoTime());
        counts.add(window.census());
        report(counts, (System.nanoTime() - start) / 60e9, window);
      }
    }
    // The first third fills the history and the caches.
    List<Census> middle = counts.subList(counts.size() / 3, 2 * counts.size() / 3);
    List<Census> last = counts.subList(2 * counts.size() / 3, counts.size());
    boolean steady =
        most(last, LeakBenchmark::uncached) <= most(middle, LeakBenchmark::uncached)
            && most(last, Census::controls) <= most(middle, Census::controls)
            && most(last, Census::heap) <= HEAP_NOISE * most(middle, Census::heap);
    System.out.println(steady ? "Nothing grows." : "Something grows.");
    System.exit(steady ? 0 : 1);
  }

  /** Ends in the tree editor, with live statuses. */
  private static void tour(Stand stand) {
    Window window = stand.window;
    window.click("planner settings", "planner plugin", "rrt");
    window.find("planner goal-bias");
    window.click(
        "planner plugin", "tangent", "planner settings", "Log", "Robots", "Menu", "Light theme");
    window.click(
        "Hardware", "Vision and referee", "Menu", "Plugins…", "Close", "Menu", "Reset layout");
    window.click("Trees", "Running");
    window.click(
        window.find("the keeper's leaf", sight -> sight.text().matches("\\w+ \\| 0 \\| .+")));
    window.read("Tree", "selected");
    window.click("Blackboard", "XML", "XML", "Tree menu", "All commands…", "Copy");
    window.click("Menu", "Dark theme", "Statuses", "Tab game.xml");
    window.read("Tree", "Lineup at [^;]* running");
  }

  private static void report(List<Census> counts, double minute, Window window) {
    Census now = counts.get(counts.size() - 1);
    System.out.printf(
        Locale.ROOT,
        "%6.1f  %13d  %8d  %7.1f  %s%n",
        minute,
        now.resources().size(),
        now.controls(),
        now.heap() / 1e6,
        window.find("Timeline").text().replaceFirst(" of.*", ""));
    if (counts.size() > 1) {
      var added = new ArrayList<>(now.resources());
      counts.get(counts.size() - 2).resources().forEach(added::remove);
      added.forEach(resource -> System.out.println("        new: " + resource));
    }
  }

  /**
   * Leaves out icons, which are drawn when first needed and then kept, and the display's cursors,
   * of which SWT keeps the old ones at each change of theme.
   */
  private static long uncached(Census census) {
    return census.resources().stream()
        .filter(resource -> !resource.matches(".*(Look.icon|Display.getSystemCursor).*"))
        .count();
  }

  private static long most(List<Census> counts, ToLongFunction<Census> figure) {
    return counts.stream().mapToLong(figure).max().orElse(0);
  }
}
