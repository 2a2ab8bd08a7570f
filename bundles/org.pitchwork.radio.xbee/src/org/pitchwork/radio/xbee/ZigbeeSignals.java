package org.pitchwork.radio.xbee;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Signal strengths for frames that carry none. The AT command DB gives that of the last packet, so
 * its answer belongs to whoever was heard last before it.
 */
final class ZigbeeSignals {
  static final String COMMAND = "DB";

  private static final long ASK_EVERY = TimeUnit.MILLISECONDS.toNanos(200);
  private static final int MOST_SENDERS = 64;

  private final Map<XbeeAddress, Integer> known = new HashMap<>();
  private @Nullable XbeeAddress lastHeard;
  private @Nullable Long lastAsked;
  private boolean news;

  /** Notes a sender; returns its last known dBm. */
  OptionalDouble heard(XbeeAddress sender) {
    lastHeard = sender;
    news = true;
    Integer signal = known.get(sender);
    return signal == null ? OptionalDouble.empty() : OptionalDouble.of(signal);
  }

  /** Tells whether to ask now, and assumes that the caller does. */
  boolean due(long now) {
    if (!news || (lastAsked != null && now - lastAsked < ASK_EVERY)) {
      return false;
    }
    news = false;
    lastAsked = now;
    return true;
  }

  void record(Reply.Answer answer) {
    if (answer.command().equals(COMMAND) && answer.value().isPresent() && lastHeard != null) {
      if (known.size() >= MOST_SENDERS) {
        known.clear();
      }
      known.put(lastHeard, -answer.value().getAsInt());
    }
  }
}
