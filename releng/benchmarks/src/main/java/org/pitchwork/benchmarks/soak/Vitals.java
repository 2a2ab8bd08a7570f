package org.pitchwork.benchmarks.soak;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * What the process holds at one moment.
 *
 * @param heap megabytes that are left after a full collection
 * @param files open files and sockets; 0 on Windows, which does not tell
 */
record Vitals(double hours, double heap, int threads, long files) {
  static final String HEADER = "hours,heap_mb,threads,open_files";

  /** Megabytes by which the heap may differ through what the team happens to hold. */
  private static final double HEAP_TOLERANCE = 1;

  /** Only every fourth full collection of the serial collector leaves nothing dead behind. */
  private static final int COLLECTIONS = 4;

  static Vitals measure(double seconds) {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < COLLECTIONS; i++) {
      ManagementFactory.getMemoryMXBean().gc();
      least = Math.min(least, ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
    }
    return new Vitals(
        seconds / 3600,
        least / 1e6,
        ManagementFactory.getThreadMXBean().getThreadCount(),
        ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
            ? unix.getOpenFileDescriptorCount()
            : 0);
  }

  /** Holds the last quarter of a run against the second; in the first, classes are still loaded. */
  static void checkFlat(List<Vitals> samples) {
    checkFlat(samples, "the heap", Vitals::heap, HEAP_TOLERANCE);
    checkFlat(samples, "the number of threads", Vitals::threads, 0);
    checkFlat(samples, "the number of open files", vitals -> (double) vitals.files(), 0);
  }

  String row() {
    return String.format(Locale.ROOT, "%.3f,%.2f,%d,%d", hours, heap, threads, files);
  }

  private static void checkFlat(
      List<Vitals> samples, String name, ToDoubleFunction<Vitals> figure, double tolerance) {
    double early = mostInQuarter(samples, 1, figure);
    double late = mostInQuarter(samples, 3, figure);
    if (late > early + tolerance) {
      throw new Breach(name + " has grown from " + early + " to " + late);
    }
  }

  private static double mostInQuarter(
      List<Vitals> samples, int quarter, ToDoubleFunction<Vitals> figure) {
    return samples
        .subList(quarter * samples.size() / 4, (quarter + 1) * samples.size() / 4)
        .stream()
        .mapToDouble(figure)
        .max()
        .orElseThrow(() -> new Breach("the run is too short to judge"));
  }
}
