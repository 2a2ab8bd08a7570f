package org.pitchwork.tree.script;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pitchwork.core.input.InputException;

/**
 * A named value with a version. Numbers are held unboxed, so that scripts allocate nothing. Belongs
 * to the thread that ticks the tree.
 */
public class Variable {
  private final String name;
  private boolean numeric;
  private boolean whole;
  private double real;
  private long integer;
  private @Nullable Object boxed;
  private long version;
  private boolean declared;
  private @Nullable Function<String, ?> parser;

  public Variable(String name) {
    this.name = name;
  }

  public final String name() {
    return name;
  }

  public final boolean isSet() {
    return numeric || boxed != null;
  }

  /** Returns a number that rises with every change; 0 before the first. */
  public final long version() {
    return version;
  }

  /** Returns the value, or null if there is none. A script's numbers are Long or Double. */
  public final @Nullable Object value() {
    if (boxed == null && numeric) {
      boxed = whole ? (Object) integer : (Object) real;
    }
    return boxed;
  }

  /** Stores a value as it is. */
  public final void set(Object value) {
    whole = value instanceof Long || value instanceof Integer;
    numeric = value instanceof Number || value instanceof Boolean;
    if (value instanceof Number number) {
      real = number.doubleValue();
      integer = number.longValue();
    } else if (value instanceof Boolean truth) {
      real = truth ? 1 : 0;
    }
    boxed = value;
    version++;
  }

  /**
   * Stores a value; text is first converted to the declared type, or to a number if one is held.
   */
  public final void assign(Object value) {
    if (value instanceof String text && parser != null) {
      set(parser.apply(text));
    } else if (value instanceof String text && numeric) {
      Number number = Values.numberOrTruth(text);
      if (number == null) {
        throw new InputException(
            "'" + name + "' holds a number and cannot take the text '" + text + "'");
      }
      set(number);
    } else {
      set(value);
    }
  }

  public final void clear() {
    numeric = false;
    boxed = null;
    version++;
  }

  /** Lets {@code =} assign to this while it is empty; a parser converts any text assigned. */
  protected final void declare(@Nullable Function<String, ?> textParser) {
    declared = true;
    parser = textParser == null ? parser : textParser;
  }

  protected final boolean exists() {
    return declared || isSet();
  }

  final double load(Frame frame) {
    if (numeric) {
      return whole ? frame.integer(integer) : frame.real(real);
    }
    if (boxed == null) {
      throw new InputException("the entry '" + name + "' has not been written yet");
    }
    return frame.object(boxed);
  }

  /** Stores the frame's last result. An integer stays one for as long as its values are whole. */
  final void store(Frame frame, double number) {
    if (frame.object != null) {
      assign(frame.object);
      return;
    }
    if (!numeric && boxed != null) {
      throw new InputException("'" + name + "' holds '" + boxed + "' and cannot take a number");
    }
    whole = numeric ? whole && (frame.whole || Frame.isWhole(number)) : frame.whole;
    integer = frame.whole ? frame.integer : (long) number;
    real = number;
    numeric = true;
    boxed = null;
    version++;
  }
}
