package org.pitchwork.runtime;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.pitchwork.runtime.report.CycleReport;

/** Runs a team in real time on the calling thread, and leaves its robots standing. */
public final class LiveRun {
  /**
   * Seconds of stop commands at the end. One packet may be lost, and grSim brakes only a little for
   * each.
   */
  private static final double STOPPING_TIME = 1;

  private static final long MOST_WAIT_SECONDS = 3;

  private final TeamLoop team;
  private final Consumer<CycleReport> listener;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile boolean stopping;
  private long due;

  /** Takes over the team. The listener is called on the control thread and must be quick. */
  public LiveRun(TeamLoop team, Consumer<CycleReport> listener) {
    this.team = team;
    this.listener = listener;
  }

  /**
   * Cycles until the time is up, vision ends or {@link #stopAndWait} is called; then closes the
   * team.
   */
  public void run(double seconds) {
    long start = System.nanoTime();
    due = start;
    try {
      while (!stopping && !team.finished() && (System.nanoTime() - start) / 1e9 < seconds) {
        listener.accept(team.cycle());
        awaitNextCycle();
      }
    } finally {
      for (int i = 0; i * team.setup().period() < STOPPING_TIME; i++) {
        team.stopRobots();
        awaitNextCycle();
      }
      team.close();
      ended.countDown();
    }
  }

  /** Ends the run from another thread, and waits a few seconds at most for the robots' stop. */
  public void stopAndWait() {
    stopping = true;
    try {
      ended.await(MOST_WAIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Keeps a steady beat. Cycles that were missed are dropped, not made up for in a burst. */
  private void awaitNextCycle() {
    due = Math.max(due + (long) (team.setup().period() * 1e9), System.nanoTime());
    for (long left = due - System.nanoTime(); left > 0; left = due - System.nanoTime()) {
      LockSupport.parkNanos(left);
    }
  }
}
