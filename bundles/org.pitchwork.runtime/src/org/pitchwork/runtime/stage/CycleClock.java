package org.pitchwork.runtime.stage;

import org.jspecify.annotations.Nullable;
import org.pitchwork.core.plugin.Clock;

/**
 * Stands still for the control thread during a cycle, so that all stages decide by one time and a
 * replay can give them the same. Other threads, which stamp what arrives, see time pass.
 */
public final class CycleClock implements Clock {
  private final Clock source;
  private volatile @Nullable Thread cycling;
  private double cycleTime;

  public CycleClock(Clock source) {
    this.source = source;
  }

  /** Starts a cycle on this thread, and returns its time. */
  public double hold() {
    cycleTime = source.now();
    cycling = Thread.currentThread();
    return cycleTime;
  }

  public void release() {
    cycling = null;
  }

  @Override
  public double now() {
    return Thread.currentThread().equals(cycling) ? cycleTime : source.now();
  }
}
