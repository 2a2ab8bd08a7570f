package org.pitchwork.benchmarks.workbench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.pitchwork.screen.Window;

/**
 * {@code LeakBenchmark [MINUTES [SPEED [FRAMES-A-SECOND]]]} lets a match play, goes through the
 * whole window every two minutes, and counts what is alive after each round.
 */
public final class LeakBenchmark {
  private static final long ROUND_NANOS = TimeUnit.MINUTES.toNanos(2);

  /** The minute of history holds more or less as the game goes. */
  private static final double HEAP_NOISE = 1.1;

  private LeakBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    int minutes = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 30;
    var counts = new ArrayList<List<Long>>();
    try (var stand =
        new Stand(1366, 768, arguments.length > 2 ? Integer.parseInt(arguments[2]) : 60, "")) {
      Window window = stand.window;
      window.read("Field", "12 robots");
      window.countResources();
      window.click("Speed", (arguments.length > 1 ? arguments[1] : "1") + "×", "Play");
      long start = System.nanoTime();
      System.out.println("minute  SWT resources  controls  heap MB  match time");
      for (int round = 1; round <= minutes / 2; round++) {
        tour(window);
        TimeUnit.NANOSECONDS.sleep(start + round * ROUND_NANOS - System.nanoTime());
        List<Long> count = window.countResources();
        counts.add(count);
        System.out.printf(
            Locale.ROOT,
            "%6.1f  %13d  %8d  %7.1f  %s%n",
            (System.nanoTime() - start) / 60e9,
            count.get(0),
            count.get(1),
            count.get(2) / 1e6,
            window.find("Timeline").text().replaceFirst(" of.*", ""));
      }
    }
    // The first third fills the history and the caches.
    List<List<Long>> middle = counts.subList(counts.size() / 3, 2 * counts.size() / 3);
    List<List<Long>> last = counts.subList(2 * counts.size() / 3, counts.size());
    boolean steady =
        most(last, 0) <= most(middle, 0)
            && most(last, 1) <= most(middle, 1)
            && most(last, 2) <= HEAP_NOISE * most(middle, 2);
    System.out.println(steady ? "Nothing grows." : "Something grows.");
    System.exit(steady ? 0 : 1);
  }

  /** Ends where it began. */
  private static void tour(Window window) {
    window.click("planner settings", "planner plugin", "rrt");
    window.find("planner goal-bias");
    window.click(
        "planner plugin", "tangent", "planner settings", "Log", "Robots", "Menu", "Light theme");
    window.click("Trees", "Hardware", "Vision and referee", "Menu", "Plugins…", "Close");
    window.click("Menu", "Dark theme", "Menu", "Reset layout", "Match", "Menu", "Reset layout");
  }

  private static long most(List<List<Long>> counts, int column) {
    return counts.stream().mapToLong(count -> count.get(column)).max().orElse(0);
  }
}
