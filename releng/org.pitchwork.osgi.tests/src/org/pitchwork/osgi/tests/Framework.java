package org.pitchwork.osgi.tests;

import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.pitchwork.runtime.plugins.Plugins;

/** The running Equinox, as the tests see it. */
final class Framework {
  /** Only ends a hang; nothing is judged by it. */
  private static final long MOST_NANOS = 60_000_000_000L;

  private Framework() {}

  static BundleContext context() {
    return FrameworkUtil.getBundle(Framework.class).getBundleContext();
  }

  static Plugins plugins() {
    await(() -> context().getServiceReference(Plugins.class) != null);
    return context().getService(context().getServiceReference(Plugins.class));
  }

  static Bundle bundle(String name) {
    return Arrays.stream(context().getBundles())
        .filter(bundle -> name.equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow();
  }

  /** Components may be activated on another thread, so wait for what follows from a start. */
  static void await(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > MOST_NANOS) {
        throw new AssertionError("the awaited condition never held");
      }
      LockSupport.parkNanos(5_000_000);
    }
  }
}
