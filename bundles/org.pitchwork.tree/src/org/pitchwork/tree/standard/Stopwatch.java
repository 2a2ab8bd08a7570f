package org.pitchwork.tree.standard;

import org.pitchwork.core.plugin.Clock;

/** Measures a wait on the tree's clock. */
public final class Stopwatch {
  /** A simulated clock adds up steps such as 1/60 s, and may fall a rounding error short. */
  private static final double SLACK = 1e-6;

  private final Clock clock;
  private double started;

  public Stopwatch(Clock clock) {
    this.clock = clock;
  }

  public void restart() {
    started = clock.now();
  }

  public boolean hasReached(double seconds) {
    return clock.now() - started >= seconds - SLACK;
  }
}
