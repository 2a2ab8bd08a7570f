package org.pitchwork.runtime;

import java.util.concurrent.locks.LockSupport;

/** Keeps a steady beat in real time. Beats that were missed are dropped, not made up in a burst. */
public final class Beat {
  private volatile long due = System.nanoTime();

  /** Waits for the next beat, that many seconds after the last. */
  public void await(double period) {
    long next = Math.max(due + (long) (period * 1e9), System.nanoTime());
    due = next;
    for (long left = next - System.nanoTime(); left > 0; left = next - System.nanoTime()) {
      LockSupport.parkNanos(left);
    }
  }

  /** Returns the seconds since the last beat, or a negative number during a wait. Any thread. */
  double busyFor() {
    return (System.nanoTime() - due) / 1e9;
  }
}
