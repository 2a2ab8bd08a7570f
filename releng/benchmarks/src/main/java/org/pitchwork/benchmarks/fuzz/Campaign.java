package org.pitchwork.benchmarks.fuzz;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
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
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final List<byte[]> kept = new ArrayList<>();
  private final Set<String> refusals = new HashSet<>();
  private final Set<String> findings = new HashSet<>();
  private int accepted;
  private long slowestNanos;
  private boolean hung;

  Campaign(FuzzTarget target, long seed) {
    this.target = target;
    this.name = target.getClass().getSimpleName();
    this.seed = seed;
  }

  /** Prints the findings and a summary, and tells whether there were none. */
  boolean run(int cases) throws IOException, InterruptedException, ExecutionException {
    Thread thread = worker.submit(Thread::currentThread).get();
    List<byte[]> samples = target.samples();
    for (byte[] sample : samples) {
      target.consume(sample);
    }
    kept.addAll(samples);
    var random = new Random(seed);
    var mutator = new Mutator(random);
    int done = 0;
    for (; done < cases && !hung; done++) {
      List<byte[]> parents = random.nextBoolean() ? samples : kept;
      byte[] parent = parents.get(random.nextInt(parents.size()));
      byte[] mutant = mutator.mutate(parent, samples.get(random.nextInt(samples.size())));
      feed(target.invent(random, mutant), thread);
    }
    System.out.println(
        name
            + ": "
            + done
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

  private void feed(byte[] input, Thread thread) throws IOException, InterruptedException {
    long before = THREADS.getThreadCpuTime(thread.getId());
    Future<Boolean> outcome =
        worker.submit(
            () -> {
              target.consume(input);
              return true;
            });
    for (int waited = 1; !hung && !await(outcome, input); waited++) {
      long spent = THREADS.getThreadCpuTime(thread.getId()) - before;
      hung =
          TimeUnit.NANOSECONDS.toSeconds(spent) >= MOST_CPU_SECONDS || waited > MOST_WALL_SECONDS;
      if (hung) {
        var hang = new TimeoutException("this input hangs");
        hang.setStackTrace(thread.getStackTrace());
        report(hang, input);
      }
    }
    slowestNanos = Math.max(slowestNanos, THREADS.getThreadCpuTime(thread.getId()) - before);
  }

  /** Waits a second for a case, and tells whether it has ended. */
  private boolean await(Future<Boolean> outcome, byte[] input)
      throws IOException, InterruptedException {
    try {
      outcome.get(1, TimeUnit.SECONDS);
      accepted++;
      keep(input);
    } catch (TimeoutException e) {
      return false;
    } catch (ExecutionException e) {
      Throwable thrown = e.getCause() == null ? e : e.getCause();
      if (!(thrown instanceof InputException)) {
        report(thrown, input);
      } else if (refusals.add(wording(thrown))) {
        keep(input);
      }
    }
    return true;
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

  private void report(Throwable thrown, byte[] input) throws IOException {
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
