package org.pitchwork.radio.support;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.stage.Status;

/**
 * The one thread of an open link. It writes the newest commands whenever the wire is free, reads,
 * and reconnects. It runs on the computer's own time, because a wire does.
 */
final class Pump {
  private static final long READ_EVERY = TimeUnit.MILLISECONDS.toNanos(4);
  private static final long RECONNECT_EVERY = TimeUnit.MILLISECONDS.toNanos(250);
  private static final long STUCK_AFTER = TimeUnit.SECONDS.toNanos(2);
  private static final int MOST_ARRIVALS = 256;

  private final Medium medium;
  private final long leastGap;
  private final Thread thread = new Thread(this::run, "pitchwork-radio");
  private final AtomicReference<@Nullable List<Message>> newest = new AtomicReference<>();
  private final BlockingQueue<Arrival> arrivals = new ArrayBlockingQueue<>(MOST_ARRIVALS);
  private volatile Status status = Status.OK;
  private volatile boolean closing;
  private volatile long lastProgress = System.nanoTime();
  private long wireFree = System.nanoTime();
  private long nextWrite = System.nanoTime();

  /**
   * Takes over a medium that is open.
   *
   * @param leastGap seconds from one write to the next, however fast the wire is
   */
  Pump(Medium medium, double leastGap) {
    this.medium = medium;
    this.leastGap = nanos(leastGap);
  }

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  /** Replaces whatever has not been written yet. */
  void offer(List<Message> messages) {
    newest.set(messages);
    LockSupport.unpark(thread);
    if (System.nanoTime() - lastProgress > STUCK_AFTER) {
      // Closing frees the thread and throws away the stale bytes that the system still holds.
      lastProgress = System.nanoTime();
      status = Status.error("the device takes no data (reconnecting)");
      medium.close();
    }
  }

  List<Arrival> drain() {
    var drained = new ArrayList<Arrival>();
    arrivals.drainTo(drained);
    return drained;
  }

  Status status() {
    return status;
  }

  /** Writes the last messages, closes the medium and ends the thread. */
  void close(List<Message> last) {
    newest.set(last);
    closing = true;
    LockSupport.unpark(thread);
    try {
      TimeUnit.NANOSECONDS.timedJoin(thread, STUCK_AFTER);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    medium.close();
  }

  private void run() {
    boolean connected = true;
    do {
      try {
        if (!connected) {
          medium.open();
        }
        serve();
      } catch (IOException | RuntimeException | LinkageError e) {
        String cause = Objects.requireNonNullElse(e.getMessage(), e.toString());
        status = Status.error(cause + " (reconnecting)");
      }
      medium.close();
      connected = false;
      long retry = System.nanoTime() + RECONNECT_EVERY;
      while (!closing && System.nanoTime() - retry < 0) {
        LockSupport.parkNanos(READ_EVERY);
      }
      lastProgress = System.nanoTime();
    } while (!closing);
  }

  private void serve() throws IOException {
    while (!closing) {
      medium.read().forEach(this::keep);
      if (System.nanoTime() - nextWrite >= 0 && newest.get() != null && medium.ready()) {
        write();
      }
      // Commands that only wait are no progress: an adapter that has hung never drains.
      if (newest.get() == null) {
        lastProgress = System.nanoTime();
        status = medium.status();
      }
      long wait = nextWrite - System.nanoTime();
      LockSupport.parkNanos(wait > 0 ? Math.min(wait, READ_EVERY) : READ_EVERY);
    }
    awaitFreeWire();
    write();
    awaitFreeWire();
  }

  private void write() throws IOException {
    List<Message> messages = newest.getAndSet(null);
    if (messages == null || messages.isEmpty()) {
      return;
    }
    medium.write(messages);
    long now = System.nanoTime();
    lastProgress = now;
    status = medium.status();
    wireFree = now + nanos(messages.stream().mapToDouble(medium::seconds).sum());
    // Counting from the planned time keeps the mean rate when cycles do not divide the gap.
    long planned = now - nextWrite < leastGap ? nextWrite + leastGap : now + leastGap;
    nextWrite = planned - wireFree > 0 ? planned : wireFree;
  }

  private void awaitFreeWire() {
    while (System.nanoTime() - wireFree < 0) {
      LockSupport.parkNanos(wireFree - System.nanoTime());
    }
  }

  private void keep(Arrival arrival) {
    while (!arrivals.offer(arrival)) {
      arrivals.poll();
    }
  }

  private static long nanos(double seconds) {
    return (long) (seconds * 1e9);
  }
}
