package org.pitchwork.cli;

import java.io.PrintWriter;
import java.util.function.Supplier;
import org.pitchwork.match.tournament.Audience;

/** A bar that a long job redraws on a terminal. It prints nothing into a file or a pipe. */
public final class Progress implements Audience, AutoCloseable {
  private static final int WIDTH = 24;
  private static final long REDRAW_NANOS = 100_000_000;
  private static final String WIPE_LINE = "\r\033[K";

  private final PrintWriter err;

  // Java cannot ask this of stderr alone, so the start script says.
  private final boolean terminal = Boolean.getBoolean("pitchwork.terminal");
  private long drawnAt = System.nanoTime() - REDRAW_NANOS;

  public Progress(PrintWriter err) {
    this.err = err;
  }

  /** Shows the share that is done, from 0 to 1. Cheap enough to call in every cycle. */
  @Override
  public void show(double share, Supplier<String> text) {
    if (terminal && System.nanoTime() - drawnAt >= REDRAW_NANOS) {
      drawnAt = System.nanoTime();
      int filled = (int) Math.round(WIDTH * Math.max(0, Math.min(1, share)));
      err.print(
          WIPE_LINE + "[" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + text.get());
      err.flush();
    }
  }

  /** Prints a line that stays, above the bar. */
  @Override
  public void println(String line) {
    err.println((terminal ? WIPE_LINE : "") + line);
  }

  @Override
  public void close() {
    if (terminal) {
      err.print(WIPE_LINE);
      err.flush();
    }
  }
}
