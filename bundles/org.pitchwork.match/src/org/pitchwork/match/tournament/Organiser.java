package org.pitchwork.match.tournament;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleConsumer;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.Match;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;

/**
 * Plays fixtures on several threads. Matches share nothing, so each ends as it would alone.
 *
 * @param setups in the order of the plan's entrants
 */
public record Organiser(Plan plan, List<Setup> setups, Settings simulator, Plugins plugins) {
  private static final long REPORT_MILLIS = 200;

  /** Takes results, on the thread that called {@link #play}. */
  @FunctionalInterface
  public interface Desk {
    void take(Result result) throws IOException;
  }

  /** Plays them all, and tells {@code progress} now and then how many matches' worth are done. */
  public void play(List<Fixture> fixtures, int threads, Desk desk, DoubleConsumer progress)
      throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      var done = new DoubleAdder();
      var finished = new ExecutorCompletionService<Result>(pool);
      fixtures.forEach(fixture -> finished.submit(() -> play(fixture, done)));
      for (int left = fixtures.size(); left > 0; progress.accept(done.sum())) {
        Future<Result> next = finished.poll(REPORT_MILLIS, TimeUnit.MILLISECONDS);
        if (next != null) {
          desk.take(next.get());
          left--;
        }
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the tournament was interrupted");
    } finally {
      pool.shutdownNow();
    }
  }

  private Result play(Fixture fixture, DoubleAdder done) throws InterruptedException {
    double end = plan.duration() > 0 ? plan.duration() : Double.POSITIVE_INFINITY;
    try (var match = new Match(plan.division(), simulator, fixture.seed())) {
      match.join(TeamColor.BLUE, setups.get(fixture.blue()), plugins);
      match.join(TeamColor.YELLOW, setups.get(fixture.yellow()), plugins);
      match.begin();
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
      return Result.of(fixture, match);
    }
  }
}
