package org.pitchwork.recording;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pitchwork.core.input.InputException;
import org.pitchwork.recording.format.CycleWriter;
import org.pitchwork.ssl.log.LogRecord;

/** The recorder's thread: four times a second it encodes the waiting cycles and writes them. */
final class Scribe {
  /** The most cycles that wait: ten seconds at the usual rate. */
  static final int CAPACITY = 600;

  private static final int MOST_AT_ONCE = 60;

  /** Writes in a row that end a trouble; a full disk may still take a small one. */
  private static final int RECOVERED = 4;

  private static final long PAUSE_MILLIS = 250;
  private static final long MOST_WAIT_MILLIS = 10_000;

  private final BlockingQueue<RecordedCycle> waiting = new ArrayBlockingQueue<>(CAPACITY);
  private final CountDownLatch finishing = new CountDownLatch(1);
  private final AtomicBoolean overflowed = new AtomicBoolean();
  private final AtomicLong written = new AtomicLong();
  private final Thread thread = new Thread(this::work, "pitchwork-recorder");
  private final Tape tape;
  private final Consumer<String> news;
  private @Nullable CycleWriter writer;
  private String trouble = "";
  private int goodWrites;

  Scribe(Tape tape, Consumer<String> news) {
    this.tape = tape;
    this.news = news;
    thread.setDaemon(true);
    thread.start();
  }

  /** Never waits. */
  void offer(RecordedCycle cycle) {
    if (!waiting.offer(cycle)) {
      overflowed.set(true);
    }
  }

  long written() {
    return written.get();
  }

  void finish() {
    finishing.countDown();
    try {
      thread.join(MOST_WAIT_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void work() {
    try (tape) {
      for (boolean last = false; !last; ) {
        last = finishing.await(PAUSE_MILLIS, TimeUnit.MILLISECONDS);
        var batch = new ArrayList<RecordedCycle>();
        while (waiting.drainTo(batch, MOST_AT_ONCE) > 0) {
          write(batch);
          batch.clear();
        }
      }
    } catch (IOException e) {
      tell(explain(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void write(List<RecordedCycle> batch) {
    if (writer == null) {
      double clock = batch.get(batch.size() - 1).report().time();
      long now = ChronoUnit.NANOS.between(Instant.EPOCH, Instant.now());
      writer = new CycleWriter(now - Math.round(clock * 1e9));
    }
    try {
      var records = new ArrayList<LogRecord>();
      for (RecordedCycle cycle : batch) {
        records.addAll(writer.write(cycle));
      }
      if (tape.append(records)) {
        writer.forget();
      }
      written.addAndGet(batch.size());
      if (overflowed.getAndSet(false)) {
        tell("the disk is too slow");
      } else if (++goodWrites == RECOVERED) {
        tell("");
      }
    } catch (IOException | RuntimeException e) {
      writer.forget();
      tell(explain(e));
    }
  }

  private String explain(Exception cause) {
    return cause instanceof IOException failure
        ? InputException.forFile(tape.file(), failure).faults().get(0).toString()
        : cause.toString();
  }

  private void tell(String newTrouble) {
    goodWrites = 0;
    if (!newTrouble.equals(trouble)) {
      trouble = newTrouble;
      news.accept(trouble.isEmpty() ? "recording again" : "cycles are not recorded: " + trouble);
    }
  }
}
