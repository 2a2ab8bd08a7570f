package org.pitchwork.ssl.log;

/**
 * Turns the stamps of a log's records into seconds since its start. They never go back, and a
 * recorder's clock that was set in the middle of the log does not stall a replay.
 */
public final class LogTimeline {
  /** Seconds; a longer step either way is taken for a change of the clock or a pause. */
  private static final double LONGEST_STEP = 10;

  private boolean started;
  private long newest;
  private double elapsed;

  /** Returns the time of the next record of the log. */
  public double secondsAt(LogRecord record) {
    double step = started ? (record.nanos() - newest) / 1e9 : 0;
    if (step >= 0 || step < -LONGEST_STEP) {
      started = true;
      newest = record.nanos();
      elapsed += Math.max(0, Math.min(step, LONGEST_STEP));
    }
    return elapsed;
  }
}
