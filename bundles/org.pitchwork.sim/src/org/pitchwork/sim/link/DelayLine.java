package org.pitchwork.sim.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.pitchwork.api.stage.Received;

/** Messages on their way. When nobody takes them, the oldest are lost, as in a socket's buffer. */
final class DelayLine<T> {
  private static final int CAPACITY = 4096;

  /** Keeps a message that is due at this very instant from being late by a rounding error. */
  private static final double INSTANT = 1e-9;

  private final ArrayDeque<Received<T>> queue = new ArrayDeque<>();

  void add(Received<T> message) {
    if (queue.size() == CAPACITY) {
      queue.removeFirst();
    }
    queue.addLast(message);
  }

  /** Removes and returns what has arrived by {@code now}. */
  List<Received<T>> take(double now) {
    if (!isDue(now)) {
      return List.of();
    }
    var due = new ArrayList<Received<T>>();
    while (isDue(now)) {
      due.add(queue.removeFirst());
    }
    return due;
  }

  private boolean isDue(double now) {
    return !queue.isEmpty() && queue.getFirst().time() <= now + INSTANT;
  }
}
