package org.pitchwork.recording.format;

import java.util.ArrayDeque;
import java.util.Deque;
import org.pitchwork.ssl.log.LogRecord;

/**
 * The packets of one stream that await their cycle. When no cycle follows, the oldest are let go.
 */
final class Packets {
  private static final int MOST = 4096;

  private final Deque<LogRecord> waiting = new ArrayDeque<>();
  private int bytes;

  void add(LogRecord packet) {
    waiting.add(packet);
    bytes += packet.payload().remaining();
    while (waiting.size() > MOST || bytes > LogRecord.MOST_BYTES) {
      remove();
    }
  }

  /** Takes the oldest; throws if there is none. */
  LogRecord remove() {
    LogRecord oldest = waiting.remove();
    bytes -= oldest.payload().remaining();
    return oldest;
  }

  void clear() {
    waiting.clear();
    bytes = 0;
  }
}
