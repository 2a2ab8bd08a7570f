package org.pitchwork.match.serve;

import java.util.concurrent.locks.LockSupport;

/** Holds simulated time to the wall clock, or to a multiple of it. */
final class Pace {
  /** After a longer hold-up the lost time is given up: a burst would leave teams no say in it. */
  private static final long MOST_LAG_NANOS = 50_000_000;

  /** Simulated seconds in a real one; may be infinite. */
  double speed;

  private long due = System.nanoTime();
  private long lostNanos;

  Pace(double speed) {
    this.speed = speed;
  }

  /** Waits until that many more simulated seconds are due. */
  void await(double seconds) {
    due += (long) (seconds / speed * 1e9);
    long late = System.nanoTime() - due;
    if (late > MOST_LAG_NANOS) {
      due += late;
      lostNanos += late;
    }
    for (long left = -late;
        left > 0 && !Thread.currentThread().isInterrupted();
        left = due - System.nanoTime()) {
      LockSupport.parkNanos(left);
    }
  }

  /** Forgets the time that has passed while the match stood still. */
  void resume() {
    due = System.nanoTime();
  }

  double secondsLost() {
    return lostNanos / 1e9;
  }
}
