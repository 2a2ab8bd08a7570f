package org.pitchwork.system;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Waits for what happens in real time. The limit only ends a hang; nothing is judged by it. */
public final class Await {
  private static final long LIMIT = TimeUnit.SECONDS.toNanos(90);

  private Await() {}

  public static void until(BooleanSupplier condition) {
    until(condition, () -> "");
  }

  public static void until(BooleanSupplier condition, Supplier<String> evidence) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > LIMIT) {
        throw new AssertionError("the awaited condition never held\n" + evidence.get());
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
  }
}
