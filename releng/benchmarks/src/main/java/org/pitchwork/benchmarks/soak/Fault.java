package org.pitchwork.benchmarks.soak;

import java.util.function.BooleanSupplier;

/**
 * Something that has gone wrong, or has been changed, under a running team.
 *
 * @param stops tells whether it is, at this moment, a reason for all robots to stand
 * @param mend puts things right again
 */
record Fault(String name, BooleanSupplier stops, Runnable mend) {
  static Fault stopping(String name, Runnable mend) {
    return new Fault(name, () -> true, mend);
  }

  /** Returns a fault through which the robots may play on. */
  static Fault bearable(String name, Runnable mend) {
    return new Fault(name, () -> false, mend);
  }
}
