package org.pitchwork.tree.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Port;

/** Reads a port. The converted value is kept until the entry's version changes. */
final class PortReader<T> implements Input<T> {
  private final Port<T> port;
  private final @Nullable Entry entry;
  private final String key;
  private long version;
  private @Nullable T value;
  private Optional<T> found = Optional.empty();

  /** Reads a literal, or nothing. */
  PortReader(Port<T> port, @Nullable Object literal) {
    this.port = port;
    this.entry = null;
    this.key = "";
    keep(literal);
  }

  PortReader(Port<T> port, String key, Entry entry) {
    this.port = port;
    this.entry = entry;
    this.key = key;
  }

  @Override
  public T get() {
    refresh();
    if (value == null) {
      throw new InputException(
          describe() + (entry == null ? " is not given" : ", which has not been written yet"));
    }
    return value;
  }

  @Override
  public Optional<T> find() {
    refresh();
    if (found.isEmpty() && value != null) {
      found = Optional.of(value);
    }
    return found;
  }

  private void refresh() {
    if (entry != null && entry.version() != version) {
      keep(entry.value());
      version = entry.version();
    }
  }

  private void keep(@Nullable Object raw) {
    try {
      value = raw == null ? null : port.type().convert(raw);
      found = Optional.empty();
    } catch (InputException e) {
      throw new InputException(describe() + ": " + e.getMessage());
    }
  }

  private String describe() {
    return "port '" + port.name() + "'" + (entry == null ? "" : " reads {" + key + "}");
  }
}
