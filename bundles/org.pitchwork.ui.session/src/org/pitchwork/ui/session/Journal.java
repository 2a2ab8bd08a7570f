package org.pitchwork.ui.session;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import org.pitchwork.api.stage.Status;
import org.pitchwork.core.input.InputException;

/** What the log view shows. Any thread writes and reads, and none waits. */
public final class Journal {
  /** The number of entries that are kept. */
  public static final int LENGTH = 2000;

  private static final int FRAMES_SHOWN = 6;

  /**
   * One line of the log.
   *
   * @param number rises by one with each entry
   * @param source the part of the system that it is about
   */
  public record Entry(
      long number, Instant time, Status.Level level, String source, String message) {}

  private final ConcurrentNavigableMap<Long, Entry> entries = new ConcurrentSkipListMap<>();
  private final AtomicLong count = new AtomicLong();

  public void note(String source, String message) {
    add(Status.Level.OK, source, message);
  }

  public void add(Status.Level level, String source, String message) {
    long number = count.incrementAndGet();
    entries.put(number, new Entry(number, Instant.now(), level, source, message));
    entries.remove(number - LENGTH);
  }

  /** Logs bad input in its own words, and anything else as a fault to report. */
  public void fail(String source, Throwable cause) {
    if (cause instanceof InputException input) {
      input.faults().forEach(fault -> add(Status.Level.ERROR, source, fault.toString()));
      return;
    }
    var message = new StringBuilder("a fault in Pitchwork or a plugin; please report it: " + cause);
    Arrays.stream(cause.getStackTrace())
        .limit(FRAMES_SHOWN)
        .forEach(call -> message.append("\n  at ").append(call));
    add(Status.Level.ERROR, source, message.toString());
  }

  /** Returns the entries whose number is above the given one, oldest first. */
  public List<Entry> after(long number) {
    return new ArrayList<>(entries.tailMap(number, false).values());
  }
}
