package org.pitchwork.ssl.source;

import java.util.Optional;
import org.pitchwork.ssl.net.Datagram;

/** What went wrong with a stream of late. A warning stays long enough to be read. */
final class Notes {
  /** In seconds. */
  private static final double SHOWN_FOR = 3;

  private long unreadable;
  private String warning = "";
  private double warnedAt = Double.NEGATIVE_INFINITY;

  /**
   * Counts a datagram that is dropped. The count is a gauge, so that the warning stays the same.
   */
  void unreadable(Datagram datagram, String stream) {
    unreadable++;
    warn(
        datagram,
        "dropped packets that are cut off or not " + stream + "; is this the right port?");
  }

  void warn(Datagram cause, String text) {
    warning = text;
    warnedAt = cause.time();
  }

  long unreadableCount() {
    return unreadable;
  }

  Optional<String> warning(double now) {
    return now - warnedAt < SHOWN_FOR ? Optional.of(warning) : Optional.empty();
  }
}
