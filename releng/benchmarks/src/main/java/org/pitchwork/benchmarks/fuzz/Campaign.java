package org.pitchwork.benchmarks.fuzz;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.pitchwork.core.input.InputException;

/** Feeds one target, on a thread with the usual stack, and saves each new finding. */
final class Campaign {
  /** A case hangs if it computes for this long. Processor time, so that load cannot matter. */
  private static final long MOST_CPU_SECONDS = 10;

  /** A case hangs if it is blocked for this long. */
  private static final long MOST_WALL_SECONDS = 300;

  private static final int MOST_KEPT = 2000;
  private static final int LONGEST_KEPT = 16 << 10;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final FuzzTarget target;
  private final String name;
  private final long seed;

  private final List<byte[]> kept = new ArrayList<>();
  private final Set<String> refusals = new HashSet<>();
  private final Set<String> findings = new HashSet<>();
  private int accepted;
  private long slowestNanos;
  private volatile boolean abandoned;
  private volatile Case present = new Case(0, ByteBuffer.allocate(0), 0);

  /** What the worker is at, and the processor time that it had used before. */
  private record Case(int number, ByteBuffer input, long startNanos) {}

  Campaign(FuzzTarget target, long seed) {
    this.target = target;
    this.name = target.getClass().getSimpleName();
    this.seed = seed;
  }

  /** Prints the findings and a summary, and tells whether there were none. */
  boolean run(int cases) throws IOException, InterruptedException, ExecutionException {
    var work = new FutureTask<>(() -> feedAll(cases));
    var worker = new Thread(work, name);
    worker.start();
    watch(worker);
    if (work.isDone()) {
      work.get();
    }
    System.out.println(
        name
            + ": "
            + present.number()
            + " cases, "
            + accepted
            + " accepted, "
            + refusals.size()
            + " kinds of refusal, slowest "
            + slowestNanos / 1_000_000
            + " ms, "
            + findings.size()
            + " findings");
    return findings.isEmpty();
  }

  /** Returns when the worker has ended or hangs. */
  private void watch(Thread worker) throws IOException, InterruptedException {
    int seen = 0;
    int seconds = 0;
    for (worker.join(1000); worker.isAlive(); worker.join(1000)) {
      long now = THREADS.getThreadCpuTime(worker.getId());
      Case at = present;
      seconds = at.number() == seen ? seconds + 1 : 0;
      seen = at.number();
      if (TimeUnit.NANOSECONDS.toSeconds(now - at.startNanos()) >= MOST_CPU_SECONDS
          || seconds > MOST_WALL_SECONDS) {
        var hang = new TimeoutException("this input hangs");
        hang.setStackTrace(worker.getStackTrace());
        report(hang, at.input().array());
        abandoned = true;
        return;
      }
    }
  }

  private int feedAll(int cases) throws IOException {
    List<byte[]> samples = target.samples();
    for (byte[] sample : samples) {
      target.consume(sample);
    }
    kept.addAll(samples);
    var random = new Random(seed);
    var mutator = new Mutator(random);
    for (int number = 1; number <= cases && !abandoned; number++) {
      List<byte[]> parents = random.nextBoolean() ? samples : kept;
      byte[] parent = parents.get(random.nextInt(parents.size()));
      byte[] mutant = mutator.mutate(parent, samples.get(random.nextInt(samples.size())));
      feed(number, target.invent(random, mutant));
    }
    return cases;
  }

  private void feed(int number, byte[] input) throws IOException {
    present = new Case(number, ByteBuffer.wrap(input), THREADS.getCurrentThreadCpuTime());
    try {
      target.consume(input);
      accepted++;
      keep(input);
    } catch (InputException e) {
      if (refusals.add(wording(e))) {
        keep(input);
      }
    } catch (IOException | RuntimeException | Error e) {
      report(e, input);
    }
    slowestNanos = Math.max(slowestNanos, THREADS.getCurrentThreadCpuTime() - present.startNanos());
  }

  /** Inputs that got through, or to a new refusal, are damaged further. */
  private void keep(byte[] input) {
    if (input.length <= LONGEST_KEPT) {
      if (kept.size() == MOST_KEPT) {
        kept.remove(0);
      }
      kept.add(input);
    }
  }

  /** Returns the start of a message without what it quotes of the input. */
  private static String wording(Throwable refusal) {
    String message = String.valueOf(refusal.getMessage());
    String start = message.substring(0, Math.min(message.length(), 300));
    String words = start.replaceAll("(?s)'[^']*+'?|\"[^\"]*+\"?|<[^>]*+>?|\\S*[/\\d]\\S*|\n.*", "");
    return words.substring(0, Math.min(words.length(), 40));
  }

  private synchronized void report(Throwable thrown, byte[] input) throws IOException {
    String place =
        Arrays.stream(thrown.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("org.pitchwork"))
            .map(frame -> thrown instanceof VirtualMachineError ? frame.getClassName() : frame + "")
            .findFirst()
            .orElse("");
    if (findings.add(thrown.getClass() + place)) {
      Path file = Files.write(Files.createTempFile(name + "-" + seed + "-", ".input"), input);
      var trace = new StringWriter();
      thrown.printStackTrace(new PrintWriter(trace));
      System.out.println("FINDING of " + name + ", saved as " + file);
      trace
          .toString()
          .lines()
          .limit(14)
          .forEach(line -> System.out.println(line.substring(0, Math.min(line.length(), 300))));
    }
  }
}
