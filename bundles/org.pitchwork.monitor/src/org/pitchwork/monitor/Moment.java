package org.pitchwork.monitor;

import java.util.Arrays;
import org.pitchwork.tree.Status;

/** The statuses of all nodes after some transitions. */
public final class Moment {
  /** A parent resets its children within the tick, so their results would never be seen. */
  private static final long AFTERGLOW_MICROS = 500_000;

  private final Status[] statuses;
  private final Status[] results;
  private final long[] changedAt;
  private long micros;
  private long rootStartedAt;
  private long gapAt = -AFTERGLOW_MICROS - 1;

  Moment(int nodes) {
    statuses = new Status[nodes];
    Arrays.fill(statuses, Status.IDLE);
    results = statuses.clone();
    changedAt = new long[nodes];
  }

  Moment(Moment other) {
    statuses = other.statuses.clone();
    results = other.results.clone();
    changedAt = other.changedAt.clone();
    micros = other.micros;
    rootStartedAt = other.rootStartedAt;
    gapAt = other.gapAt;
  }

  /** Returns the time of the last transition. */
  public long micros() {
    return micros;
  }

  public Status status(int node) {
    return statuses[node];
  }

  /**
   * Returns the status or, for an idle node that has only just finished, its result. While
   * transitions get lost, nobody knows when a node finished, so all show their last.
   */
  public Status shown(int node) {
    boolean fresh = changedAt[node] >= Math.max(rootStartedAt, micros - AFTERGLOW_MICROS);
    return fresh || micros - gapAt <= AFTERGLOW_MICROS ? statusOrResult(node) : statuses[node];
  }

  Status statusOrResult(int node) {
    return statuses[node] == Status.IDLE ? results[node] : statuses[node];
  }

  void apply(long at, int node, Status status, boolean afterGap) {
    gapAt = afterGap ? at : gapAt;
    rootStartedAt = node == 0 && status == Status.RUNNING ? at : rootStartedAt;
    results[node] = statuses[node] == Status.RUNNING ? Status.IDLE : statuses[node];
    statuses[node] = status;
    changedAt[node] = at;
    micros = at;
  }
}
