package org.pitchwork.match.tournament;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.match.Contest;
import org.pitchwork.match.outside.Arrangement;
import org.pitchwork.match.outside.Contender;
import org.pitchwork.match.report.MatchPage;

/**
 * Plays fixtures on several threads. Matches share nothing, so each ends as it would alone.
 *
 * @param teams in the order of the plan's entrants
 * @param keep the folder for each match's log, page and programs' output, if they are kept
 * @param news takes lines for the user, on any thread
 */
public record Organiser(
    Plan plan,
    List<Contender> teams,
    Arrangement arrangement,
    Optional<Path> keep,
    Consumer<String> news) {
  private static final long REPORT_MILLIS = 200;

  /** After so many abandoned matches in a row, the rest would only fail in the same way. */
  private static final int MOST_ABANDONED = 3;

  /** Seconds that matches get to stop their programs when the tournament ends early. */
  private static final long TIDYING = 30;

  /** Takes results, on the thread that called {@link #play}. */
  @FunctionalInterface
  interface Desk {
    void take(Result result) throws IOException;
  }

  /** Returns this organiser with a folder for each match's files. */
  public Organiser keeping(Path folder) {
    return new Organiser(plan, teams, arrangement, Optional.of(folder), news);
  }

  /**
   * Plays them all, and tells {@code progress} now and then how many matches' worth are done. An
   * abandoned match has no result.
   */
  void play(List<Fixture> fixtures, int threads, Desk desk, DoubleConsumer progress)
      throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      var done = new DoubleAdder();
      var finished = new ExecutorCompletionService<Optional<Result>>(pool);
      fixtures.forEach(fixture -> finished.submit(() -> play(fixture, done)));
      int abandoned = 0;
      for (int left = fixtures.size();
          left > 0 && abandoned < MOST_ABANDONED;
          progress.accept(done.sum())) {
        Future<Optional<Result>> next = finished.poll(REPORT_MILLIS, TimeUnit.MILLISECONDS);
        if (next != null) {
          Optional<Result> result = next.get();
          abandoned = result.isPresent() ? 0 : abandoned + 1;
          left--;
          if (result.isPresent()) {
            desk.take(result.get());
          }
        }
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the tournament was interrupted");
    } finally {
      stop(pool);
    }
  }

  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    try {
      pool.awaitTermination(TIDYING, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Optional<Result> play(Fixture fixture, DoubleAdder done) throws InterruptedException {
    double end = plan.duration() > 0 ? plan.duration() : Double.POSITIVE_INFINITY;
    var sides = new EnumMap<TeamColor, Contender>(TeamColor.class);
    sides.put(TeamColor.BLUE, teams.get(fixture.blue()));
    sides.put(TeamColor.YELLOW, teams.get(fixture.yellow()));
    Optional<Path> stem = keep.map(folder -> folder.resolve(fixture.name()));
    Optional<Path> log = keep.map(folder -> folder.resolve(fixture.name() + ".log.gz"));
    Consumer<String> warnings =
        line -> {
          if (line.startsWith("warning: ")) {
            news.accept(line + " (" + fixture.name() + ")");
          }
        };
    try (Contest match = arrangement.meet(sides, fixture.seed(), stem, warnings)) {
      log.ifPresent(match::record);
      double counted = 0;
      while (!match.isOverBy(end)) {
        if (Thread.interrupted()) {
          throw new InterruptedException();
        }
        match.step();
        double share = match.shareDone(end);
        done.add(share - counted);
        counted = share;
      }
      Optional<String> abandoned = match.abandoned();
      abandoned.ifPresent(reason -> news.accept(fixture.name() + " is abandoned: " + reason));
      Result result = Result.of(fixture, match);
      keep.ifPresent(
          folder -> write(folder.resolve(fixture.name() + ".html"), MatchPage.of(match, log)));
      match.finish();
      return abandoned.isPresent() ? Optional.empty() : Optional.of(result);
    }
  }

  private static void write(Path file, String page) {
    try {
      Files.writeString(file, page);
    } catch (IOException e) {
      throw InputException.forFile(file, e);
    }
  }
}
