package org.pitchwork.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** On Ctrl-C, SIGTERM or SIGHUP, asks a job to end and keeps the process alive until it has. */
public final class SignalGuard implements AutoCloseable {
  private static final long MOST_WAIT_SECONDS = 10;

  private final CountDownLatch ended = new CountDownLatch(1);
  private final Thread hook;

  /** Guards until it is closed; {@code stop} is called on another thread. */
  public SignalGuard(Runnable stop) {
    hook = new Thread(() -> stopAndWait(stop), "pitchwork-stop");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void close() {
    ended.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The process is ending already, which is what the hook was for.
    }
  }

  private void stopAndWait(Runnable stop) {
    stop.run();
    try {
      ended.await(MOST_WAIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
