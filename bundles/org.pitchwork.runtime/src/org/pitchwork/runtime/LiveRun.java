package org.pitchwork.runtime;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.SetupKeys;

/**
 * Runs a team in real time and leaves its robots standing. The cycle gets a thread of its own, and
 * the calling thread is its watchdog, so a run can stop its robots and end even if a plugin hangs.
 */
public final class LiveRun {
  /** Seconds of a hang after which a run that should end does; the slowest robot stands by then. */
  private static final double GIVE_UP = 5;

  /** Seconds from which a late cycle is called a hang; a busy computer explains less. */
  private static final double HANG = 1.5;

  private final TeamLoop team;
  private final Consumer<CycleReport> listener;
  private final Consumer<String> onHang;
  private volatile boolean stopping;

  /**
   * Takes over the team.
   *
   * @param listener called on the control thread; it must be quick
   * @param onHang told once of each hang, with its place, on a thread of its own
   */
  public LiveRun(TeamLoop team, Consumer<CycleReport> listener, Consumer<String> onHang) {
    this.team = team;
    this.listener = listener;
    this.onHang = onHang;
  }

  /**
   * Cycles until the time is up, vision ends or {@link #stop} is called; then brakes the robots
   * until they stand, and closes the team. Returns false if it had to leave a hung cycle behind.
   */
  public boolean run(double seconds) {
    var beat = new Beat();
    long start = System.nanoTime();
    var done = new CompletableFuture<Boolean>();
    Thread control = daemon("pitchwork-control", () -> done.complete(control(beat)));
    control.setUncaughtExceptionHandler((thread, cause) -> done.completeExceptionally(cause));
    control.start();
    boolean hanging = false;
    try {
      while (!finished(done)) {
        if ((System.nanoTime() - start) / 1e9 >= seconds) {
          stop();
        }
        double busy = beat.busyFor();
        hanging = watch(control, busy, hanging);
        if (stopping && busy > GIVE_UP) {
          team.transmitter().close();
          return false;
        }
      }
      control.join();
    } catch (InterruptedException e) {
      // The control thread still brakes the robots and closes the team.
      stop();
      Thread.currentThread().interrupt();
    } finally {
      team.transmitter().releaseSpare();
    }
    return true;
  }

  /** Asks the run to end. Any thread. */
  public void stop() {
    stopping = true;
  }

  private boolean control(Beat beat) {
    try {
      while (!stopping && !team.finished()) {
        listener.accept(team.cycle());
        beat.await(team.setup().period());
      }
    } finally {
      stop();
      try {
        while (!team.brake()) {
          beat.await(team.setup().period());
        }
      } finally {
        team.close();
      }
    }
    return true;
  }

  /** Stops the robots if the cycle is overdue, and returns whether it has been reported as hung. */
  private boolean watch(Thread control, double busy, boolean known) {
    if (busy <= team.setup().safety().get(SetupKeys.CYCLE_TIMEOUT)) {
      team.transmitter().releaseSpare();
      return false;
    }
    team.stopFromOutside("a cycle took too long");
    if (!known && busy > HANG) {
      String place = place(control.getStackTrace());
      // The hang may be a full pipe on stderr, which must not catch the watchdog too.
      daemon("pitchwork-hang", () -> onHang.accept("the cycle hangs" + place)).start();
    }
    return busy > HANG;
  }

  /** Waits one period for the end of the run, and passes on what the control thread threw. */
  private boolean finished(CompletableFuture<Boolean> done) throws InterruptedException {
    try {
      return done.get((long) (team.setup().period() * 1e9), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      return false;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** Names the innermost call that is not Java's own. */
  private static String place(StackTraceElement[] stack) {
    for (StackTraceElement call : stack) {
      if (call.getModuleName() == null) {
        return " in " + call;
      }
    }
    return "";
  }

  private static Thread daemon(String name, Runnable work) {
    var thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }
}
