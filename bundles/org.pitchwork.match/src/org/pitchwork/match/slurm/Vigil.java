package org.pitchwork.match.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.pitchwork.match.tournament.Audience;

/** Sees a job array through: submits the shards that lack matches until none does. */
final class Vigil {
  /** The first time, and three more. */
  private static final int MOST_SUBMISSIONS = 4;

  /** Clusters ask not to be polled hard, so the pause grows to so many times the first. */
  private static final int LONGEST_PAUSE = 20;

  /** Looks in a row that may fail, as while Slurm's controller restarts. */
  private static final int MOST_FAILURES = 30;

  private static final int LINES_OF_OUTPUT = 5;

  private final Queue queue;
  private final Submitter submitter;
  private final Supplier<Map<Integer, Integer>> unplayed;
  private final int matches;
  private final Audience audience;
  private final Map<Integer, Integer> submissions = new HashMap<>();
  private final Set<Integer> missed = new HashSet<>();
  private boolean begun;
  private int failures;

  /** Submits some shards, and returns the job's id. */
  @FunctionalInterface
  interface Submitter {
    String submit(List<Integer> shards) throws IOException;
  }

  /**
   * {@code unplayed} reads the journals, and gives the matches that each unfinished shard lacks.
   */
  Vigil(
      Queue queue,
      Submitter submitter,
      Supplier<Map<Integer, Integer>> unplayed,
      int matches,
      Audience audience) {
    this.queue = queue;
    this.submitter = submitter;
    this.unplayed = unplayed;
    this.matches = matches;
    this.audience = audience;
  }

  /** Returns when nothing is left to wait for or, having cancelled the jobs, when stopped. */
  void keep(CountDownLatch stopped, Duration pause) {
    boolean over = false;
    try {
      for (int looks = 0; !over && stopped.getCount() > 0; looks++) {
        over = lookPatiently();
        long millis = over ? 0 : pause.toMillis() * Math.min(1 + looks / 10, LONGEST_PAUSE);
        if (stopped.await(millis, TimeUnit.MILLISECONDS)) {
          break;
        }
      }
    } catch (IOException e) {
      audience.println("pitchwork: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      // Ctrl-C also ends an sbatch, which may have submitted its job by then.
      if (!over && (begun || stopped.getCount() == 0)) {
        cancel();
      }
    }
  }

  private boolean lookPatiently() throws IOException {
    try {
      boolean over = look();
      begun = true;
      failures = 0;
      return over;
    } catch (IOException e) {
      if (!begun || ++failures > MOST_FAILURES) {
        throw e;
      }
      if (failures == 1) {
        audience.println("warning: " + e.getMessage() + "; trying again");
      }
      return false;
    }
  }

  /** Tells whether it is all over. */
  private boolean look() throws IOException {
    // The queue first: a task that is not in it has written all that it ever will.
    Map<Integer, Boolean> tasks = queue.tasks();
    Map<Integer, Integer> lacking = unplayed.get();
    if (!begun && !tasks.isEmpty()) {
      audience.println("Waiting for " + tasks.size() + " shards that were submitted before");
    }
    List<Integer> absent =
        lacking.keySet().stream().filter(shard -> !tasks.containsKey(shard)).sorted().toList();
    List<Integer> wanted =
        absent.stream()
            .filter(shard -> submissions.getOrDefault(shard, 0) < MOST_SUBMISSIONS)
            .toList();
    // A shared file system may show a journal late, so a shard is lost when missed twice.
    List<Integer> lost = wanted.stream().filter(shard -> !begun || missed.contains(shard)).toList();
    boolean settled = missed.containsAll(absent);
    missed.clear();
    missed.addAll(absent);
    if (!lost.isEmpty()) {
      submit(lost);
    }
    show(tasks, lacking);
    boolean over = tasks.isEmpty() && wanted.isEmpty() && settled;
    if (over && !absent.isEmpty()) {
      giveUp(absent);
    }
    return over;
  }

  private void submit(List<Integer> shards) throws IOException {
    String job = submitter.submit(shards);
    shards.forEach(shard -> submissions.merge(shard, 1, Integer::sum));
    shards.forEach(missed::remove);
    String which = (shards.size() == 1 ? "shard " : "shards ") + Queue.ranges(shards);
    audience.println(
        (begun ? "Lost " + which + "; submitted again" : "Submitted " + which) + " as job " + job);
  }

  private void show(Map<Integer, Boolean> tasks, Map<Integer, Integer> lacking) {
    int done = matches - lacking.values().stream().mapToInt(Integer::intValue).sum();
    int running = Collections.frequency(tasks.values(), true);
    audience.show(
        (double) done / matches,
        () ->
            done
                + " of "
                + matches
                + " matches; "
                + running
                + " shards run, "
                + (tasks.size() - running)
                + " wait");
  }

  private void giveUp(List<Integer> shards) {
    audience.println(
        "pitchwork: gave up shards "
            + Queue.ranges(shards)
            + " after "
            + MOST_SUBMISSIONS
            + " tries");
    Path log = queue.folder().resolve("shard-" + shards.get(0) + ".log");
    try {
      List<String> lines = new String(Files.readAllBytes(log), UTF_8).lines().toList();
      audience.println(log + " ends:");
      lines.stream()
          .skip(Math.max(0, lines.size() - LINES_OF_OUTPUT))
          .forEach(line -> audience.println("  " + line));
    } catch (IOException e) {
      audience.println("There is no " + log + "; do the nodes share this folder?");
    }
  }

  private void cancel() {
    try {
      queue.cancel();
      audience.println("Cancelled the jobs");
    } catch (IOException e) {
      audience.println(
          "warning: " + e.getMessage() + "; end the jobs with scancel --name=" + queue.name());
    }
  }
}
