package org.pitchwork.radio.xbee;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.pitchwork.radio.support.Message;

/**
 * Follows transmit requests to their status frames. That tells which robots are out of reach, and
 * keeps a queue from forming inside the module when the air is slower than the wire.
 */
final class Deliveries {
  /** Cycles that may await their status. With one, a USB adapter's delay would halve the rate. */
  private static final int WINDOW = 2;

  /** A status can be lost, so sending goes on after this long without one. */
  private static final long PATIENCE = TimeUnit.MILLISECONDS.toNanos(100);

  private static final int FAILURES_TO_REPORT = 10;
  private static final int ROUNDS_TO_FORGET = 100;
  private static final int LAST_FRAME_ID = 255;

  private record Request(long round, int receiver) {}

  /** How many requests in a row have failed, and how and when the last one did. */
  private record Failures(int count, int code, long round) {}

  private final Map<Integer, Request> awaited = new TreeMap<>();
  private final Map<Integer, Failures> failures = new TreeMap<>();
  private int frameId;
  private long round;
  private long answeredRound;
  private long lastWrite;
  private volatile double deliveredShare = Double.NaN;

  boolean mayWrite(long now) {
    return round - answeredRound < WINDOW || now - lastWrite > PATIENCE;
  }

  /** Starts the requests of one cycle. */
  void startRound(long now) {
    round++;
    lastWrite = now;
  }

  /** Returns the frame id for the next request. */
  int request(int receiver) {
    frameId = frameId % LAST_FRAME_ID + 1;
    awaited.put(frameId, new Request(round, receiver));
    return frameId;
  }

  void record(Reply.Delivery delivery) {
    Request request = awaited.remove(delivery.frameId());
    if (request == null) {
      return;
    }
    answeredRound = Math.max(answeredRound, request.round());
    int delivered = delivery.code() == 0 ? 1 : 0;
    double share = deliveredShare;
    deliveredShare = Double.isNaN(share) ? delivered : share + (delivered - share) / 50;
    if (delivered == 1) {
      failures.remove(request.receiver());
    } else {
      failures.merge(
          request.receiver(),
          new Failures(1, delivery.code(), round),
          (before, now) -> new Failures(before.count() + 1, now.code(), round));
    }
    // A robot that is no longer commanded is no longer missed.
    failures.values().removeIf(failure -> round - failure.round() > ROUNDS_TO_FORGET);
  }

  /** Returns the share of recent requests that were delivered, or NaN. Any thread. */
  double deliveredShare() {
    return deliveredShare;
  }

  /** Names those whose messages have failed many times in a row. */
  Optional<String> complaint() {
    String list =
        failures.entrySet().stream()
            .filter(entry -> entry.getValue().count() >= FAILURES_TO_REPORT)
            .map(entry -> name(entry.getKey()) + " (" + cause(entry.getValue().code()) + ")")
            .collect(Collectors.joining(", "));
    return list.isEmpty() ? Optional.empty() : Optional.of("cannot reach " + list);
  }

  private static String name(int receiver) {
    return receiver == Message.EVERYONE ? "the robots by broadcast" : "robot " + receiver;
  }

  private static String cause(int code) {
    return switch (code) {
      case 0x01, 0x21 -> "no acknowledgement";
      case 0x02 -> "the channel is busy";
      case 0x03 -> "the module dropped the message";
      case 0x22 -> "the module has joined no network";
      case 0x24 -> "unknown address";
      case 0x25 -> "no route";
      case 0x74 -> "the message is too long";
      default -> String.format(Locale.ROOT, "status 0x%02X", code);
    };
  }
}
