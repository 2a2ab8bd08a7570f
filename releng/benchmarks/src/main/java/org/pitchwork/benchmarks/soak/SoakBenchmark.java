package org.pitchwork.benchmarks.soak;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Runs one team for simulated hours through seeded faults. It prints heap, threads and open files
 * as CSV, and the rest on stderr. It exits with 1 if one of them grows, a robot is left driving, a
 * command is out of bounds or the team does not recover. Its arguments are {@code [HOURS [SEED]]}.
 */
public final class SoakBenchmark {
  private static final int SAMPLES = 100;

  /** Seconds; keeps a short run from spending its time on collections. */
  private static final double LEAST_GAP = 60;

  private SoakBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    double seconds = 3600 * (arguments.length > 0 ? Double.parseDouble(arguments[0]) : 10);
    long seed = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1;
    Path folder = Files.createTempDirectory("pitchwork-soak");
    boolean held;
    try {
      held = soak(folder, seconds, seed);
    } finally {
      filesIn(folder).forEach(File::delete);
      Files.delete(folder);
    }
    System.exit(held ? 0 : 1);
  }

  private static boolean soak(Path folder, double seconds, long seed) throws IOException {
    var dice = new Dice(seed);
    var venue = new Venue(folder, seed, dice);
    var inspector = new Inspector(venue);
    var samples = new ArrayList<Vitals>();
    try (var ordeal = new Ordeal(venue, inspector, dice)) {
      try {
        System.out.println(Vitals.HEADER);
        ordeal.getGoing();
        while (venue.now() < seconds) {
          ordeal.round();
          if (venue.now() >= samples.size() * Math.max(LEAST_GAP, seconds / SAMPLES)) {
            samples.add(sample(venue, folder));
          }
        }
        ordeal.brakeToTheEnd();
        venue.close();
        ordeal.idle(Inspector.MOST_TO_STAND + 1);
        Vitals.checkFlat(samples);
      } catch (RuntimeException | Error e) {
        System.err.printf(
            Locale.ROOT, "FAILED at %.2f s, after %s%n", venue.now(), ordeal.lastFaults());
        e.printStackTrace();
        venue.close();
        return false;
      }
      summarise(venue, inspector, ordeal);
      return true;
    }
  }

  private static Vitals sample(Venue venue, Path folder) throws IOException {
    venue.awaitRecorder(0);
    if (filesIn(folder).stream().mapToLong(File::length).sum() > Venue.RECORDING_BUDGET) {
      throw new Breach("the recordings are over their budget");
    }
    Vitals vitals = Vitals.measure(venue.now());
    System.out.println(vitals.row());
    return vitals;
  }

  private static void summarise(Venue venue, Inspector inspector, Ordeal ordeal) {
    ordeal
        .counts()
        .forEach((name, count) -> System.err.printf(Locale.ROOT, "%6d  %s%n", count, name));
    System.err.printf(
        Locale.ROOT,
        "Held for %.1f hours: %d recorded cycles, %d faults, %d full stops, the slowest in %.2f s;"
            + " %d s of CPU time%n",
        venue.now() / 3600,
        venue.cycles(),
        ordeal.counts().values().stream().mapToInt(Integer::intValue).sum(),
        inspector.stops(),
        inspector.slowestStop(),
        ProcessHandle.current().info().totalCpuDuration().orElseThrow().toSeconds());
  }

  private static List<File> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(Path::toFile).toList();
    }
  }
}
