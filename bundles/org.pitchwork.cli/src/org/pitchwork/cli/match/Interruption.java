package org.pitchwork.cli.match;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Holds Ctrl-C and SIGTERM off until closed, so that a job can finish its files and its report. */
final class Interruption implements AutoCloseable {
  private static final long MOST_WAIT_SECONDS = 5;

  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile boolean asked;

  Interruption() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::askAndWait, "pitchwork-stop"));
  }

  boolean isAsked() {
    return asked;
  }

  @Override
  public void close() {
    closed.countDown();
  }

  private void askAndWait() {
    asked = true;
    try {
      closed.await(MOST_WAIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
