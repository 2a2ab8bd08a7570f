package org.pitchwork.tree;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One declared, typed port of a node. Immutable; keep it in a constant. */
public final class Port<T> {
  /** Which way values pass, as seen from the node. */
  public enum Direction {
    INPUT,
    OUTPUT,
    INOUT
  }

  private final String name;
  private final Direction direction;
  private final PortType<T> type;
  private final String description;
  private final @Nullable String defaultText;
  private final boolean required;

  private Port(
      String name,
      Direction direction,
      PortType<T> type,
      String description,
      @Nullable String defaultText,
      boolean required) {
    if (!Character.isLetter(Names.require(name).charAt(0))
        || name.equals("name")
        || name.equals("ID")) {
      throw new IllegalArgumentException(
          "a port starts with a letter and is not 'name' or 'ID', unlike '" + name + "'");
    }
    this.name = name;
    this.direction = direction;
    this.type = type;
    this.description = description;
    this.defaultText = defaultText;
    this.required = required;
  }

  /** A port that takes a literal or an entry. Give any unit in the description. */
  public static <T> Port<T> input(String name, PortType<T> type, String description) {
    return new Port<>(name, Direction.INPUT, type, description, null, true);
  }

  /** A port that writes to an entry. Trees may leave it out. */
  public static <T> Port<T> output(String name, PortType<T> type, String description) {
    return new Port<>(name, Direction.OUTPUT, type, description, null, false);
  }

  /** A port that is both read and written. */
  public static <T> Port<T> inout(String name, PortType<T> type, String description) {
    return new Port<>(name, Direction.INOUT, type, description, null, true);
  }

  /** Returns this port with a default, written as in a tree file: "0.5", "{robot}" or "{=}". */
  public Port<T> withDefault(String text) {
    return new Port<>(name, direction, type, description, text, false);
  }

  /** Returns this port as one that trees may leave out; read it with {@link Input#find}. */
  public Port<T> optional() {
    return new Port<>(name, direction, type, description, defaultText, false);
  }

  public String name() {
    return name;
  }

  public Direction direction() {
    return direction;
  }

  public PortType<T> type() {
    return type;
  }

  public String description() {
    return description;
  }

  public Optional<String> defaultText() {
    return Optional.ofNullable(defaultText);
  }

  /** Tells whether a tree that leaves this port out is warned. */
  public boolean isRequired() {
    return required;
  }

  @Override
  public String toString() {
    return name;
  }
}
