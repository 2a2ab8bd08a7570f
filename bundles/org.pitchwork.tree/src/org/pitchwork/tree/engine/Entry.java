package org.pitchwork.tree.engine;

import org.jspecify.annotations.Nullable;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.script.Variable;

/** One value on a blackboard. Ports and scripts hold it directly, so a tick looks nothing up. */
public final class Entry extends Variable {
  private @Nullable PortType<?> type;
  private @Nullable Place typedAt;
  private boolean hasWriter;
  private boolean hasUpdater;

  Entry(String key) {
    super(key);
  }

  /** Notes that a port names this entry. Text and untyped ports go with every type. */
  void connect(PortType<?> portType, Place place) {
    if (portType.equals(PortType.STRING) || portType.equals(PortType.ANY)) {
      declare(null);
    } else if (type == null) {
      type = portType;
      typedAt = place;
      declare(portType::convert);
      Object given = value();
      if (given != null) {
        // A SubTree's literal is checked now, rather than at the first tick that reads it.
        portType.convert(given);
      }
    } else if (!type.equals(portType)) {
      throw new InputException(
          "it needs type " + portType + ", but the entry has type " + type + " from " + typedAt);
    }
  }

  boolean isTyped() {
    return type != null;
  }

  void noteWriter() {
    hasWriter = true;
  }

  /** Notes a script's "=", which can write this only if a port declares it. */
  void noteUpdater() {
    hasUpdater = true;
  }

  boolean hasWriter() {
    return hasWriter || isSet() || (hasUpdater && exists());
  }
}
