package org.pitchwork.serial.support;

import com.fazecast.jSerialComm.SerialPort;
import java.util.concurrent.TimeUnit;

/**
 * Keeps the ports open while the robots brake at exit. jSerialComm closes them all from a shutdown
 * hook of its own, but first waits for the threads that were registered with it.
 */
final class ExitDelay {
  private static final long LONGEST = TimeUnit.SECONDS.toNanos(10);
  private static final Object LOCK = new Object();
  private static int openPorts;

  static {
    SerialPort.addShutdownHook(new Thread(ExitDelay::awaitAllClosed, "pitchwork-serial-exit"));
  }

  private ExitDelay() {}

  static void portOpened() {
    synchronized (LOCK) {
      openPorts++;
    }
  }

  static void portClosed() {
    synchronized (LOCK) {
      openPorts--;
      LOCK.notifyAll();
    }
  }

  private static void awaitAllClosed() {
    long end = System.nanoTime() + LONGEST;
    synchronized (LOCK) {
      try {
        while (openPorts > 0 && System.nanoTime() - end < 0) {
          TimeUnit.NANOSECONDS.timedWait(LOCK, end - System.nanoTime());
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
