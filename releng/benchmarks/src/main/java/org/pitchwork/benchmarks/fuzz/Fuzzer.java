package org.pitchwork.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * {@code Fuzzer SEED CASES TARGET...} fuzzes the named {@link FuzzTarget}s of this package, and
 * exits 1 on any finding. {@code TARGET=N} gives one its own number of cases. {@code Fuzzer replay
 * FILE TARGET} feeds one saved input again.
 */
public final class Fuzzer {
  private static final String HEAP = "-Xmx256m";
  private static final String CHILD = "pitchwork.fuzz.child";

  /** What the child printed: each finding, and a line for each target. */
  public record Report(boolean clean, String text) {}

  private Fuzzer() {}

  /** Runs as many cases of each target, for a test. The same seed gives the same cases. */
  public static Report run(long seed, int cases, String... targets)
      throws IOException, InterruptedException {
    var arguments = new ArrayList<>(List.of(Long.toString(seed), Integer.toString(cases)));
    arguments.addAll(List.of(targets));
    // A short run is over before the optimising compiler would pay.
    Process child = child("-XX:TieredStopAtLevel=1", arguments).redirectErrorStream(true).start();
    String text = new String(child.getInputStream().readAllBytes(), UTF_8);
    return new Report(child.waitFor() == 0, text);
  }

  public static void main(String[] args) throws Exception {
    if (args.length < 3) {
      System.err.println("usage: Fuzzer SEED CASES TARGET... | Fuzzer replay FILE TARGET");
      System.exit(2);
    }
    if (!Boolean.getBoolean(CHILD)) {
      System.exit(child("-XX:+TieredCompilation", List.of(args)).inheritIO().start().waitFor());
    }
    boolean clean = false;
    try {
      clean = fuzz(args);
    } catch (Exception | Error e) {
      System.out.println("A sample or the replayed input was not accepted:");
      e.printStackTrace(System.out);
    }
    // A worker that hangs would keep the process alive.
    System.exit(clean ? 0 : 1);
  }

  private static boolean fuzz(String[] args) throws Exception {
    boolean clean = true;
    for (String argument : Arrays.copyOfRange(args, 2, args.length)) {
      String[] nameAndCases = (argument + "=" + args[1]).split("=", -1);
      FuzzTarget target =
          Class.forName(Fuzzer.class.getPackageName() + "." + nameAndCases[0])
              .asSubclass(FuzzTarget.class)
              .getConstructor()
              .newInstance();
      if (args[0].equals("replay")) {
        target.consume(Files.readAllBytes(Path.of(args[1])));
      } else {
        clean &=
            new Campaign(target, Long.parseLong(args[0])).run(Integer.parseInt(nameAndCases[1]));
      }
    }
    return clean;
  }

  private static ProcessBuilder child(String compiler, List<String> arguments) {
    var command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                HEAP,
                compiler,
                "-XX:+UseSerialGC",
                "-XX:-OmitStackTraceInFastThrow",
                "-D" + CHILD + "=true",
                "-Dpitchwork.root=" + System.getProperty("pitchwork.root", "."),
                "-cp",
                System.getProperty("java.class.path"),
                Fuzzer.class.getName()));
    command.addAll(arguments);
    return new ProcessBuilder(command);
  }
}
