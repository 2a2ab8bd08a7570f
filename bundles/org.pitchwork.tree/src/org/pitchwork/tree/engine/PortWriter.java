package org.pitchwork.tree.engine;

import java.util.Objects;
import org.pitchwork.tree.Output;

/** Writes a port's entry. */
record PortWriter<T>(Entry entry) implements Output<T> {
  @Override
  public void set(T value) {
    entry.set(Objects.requireNonNull(value, "an output cannot be null; use clear()"));
  }

  @Override
  public void clear() {
    entry.clear();
  }
}
