package org.pitchwork.tree.script;

import org.jspecify.annotations.Nullable;
import org.pitchwork.core.input.InputException;

/**
 * A script's variables and the sort of its latest result. An expression returns a double and leaves
 * anything else here, so that evaluating allocates nothing.
 */
final class Frame {
  final Variable[] variables;

  /** The result when it is no number. */
  @Nullable Object object;

  /** Whether the result is an integer, whose exact value is {@link #integer}. */
  boolean whole;

  long integer;

  Frame(Variable[] variables) {
    this.variables = variables;
  }

  static boolean isWhole(double number) {
    return number == Math.rint(number) && Math.abs(number) < 0x1p63;
  }

  double real(double value) {
    object = null;
    whole = false;
    return value;
  }

  double truth(boolean value) {
    return real(value ? 1 : 0);
  }

  double integer(long value) {
    object = null;
    whole = true;
    integer = value;
    return (double) value;
  }

  double object(Object value) {
    object = value;
    whole = false;
    return Double.NaN;
  }

  /** Returns the latest result, which must be a number. */
  double asNumber(double result, String operator) {
    if (object != null) {
      throw new InputException("'" + operator + "' needs a number, not '" + object + "'");
    }
    return result;
  }

  long asInteger(double result, String operator) {
    if (whole) {
      return integer;
    }
    if (!isWhole(asNumber(result, operator))) {
      throw new InputException("'" + operator + "' needs a whole number, not " + result);
    }
    return (long) result;
  }

  boolean asTruth(double result) {
    if (object == null) {
      return result != 0;
    }
    Boolean truth = object instanceof String text ? Values.truth(text) : null;
    if (truth == null) {
      throw new InputException("'" + object + "' is neither true nor false; compare it with ==");
    }
    return truth;
  }

  String asText(double result) {
    if (object != null) {
      return Values.text(object);
    }
    return whole ? Long.toString(integer) : Values.text(result);
  }
}
