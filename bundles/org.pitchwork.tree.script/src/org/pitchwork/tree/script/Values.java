package org.pitchwork.tree.script;

import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The conversions between text, numbers and truth that scripts and ports share. */
public final class Values {
  /** Numbers this close are equal: the resolution of a 32-bit float, as in BehaviorTree.CPP. */
  private static final double TOLERANCE = Math.ulp(1f);

  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,19}");
  private static final Pattern REAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private Values() {}

  public static boolean same(double a, double b) {
    return a == b || Math.abs(a - b) <= TOLERANCE;
  }

  /** Returns a Long or a Double, or null if the text is no decimal number. */
  public static @Nullable Number number(String text) {
    if (!REAL.matcher(text).matches()) {
      return null;
    }
    double real = Double.parseDouble(text);
    if (WHOLE.matcher(text).matches() && new BigInteger(text).bitLength() < Long.SIZE) {
      return Long.valueOf(text);
    }
    return real;
  }

  /** Returns the truth that the text spells, or null. */
  public static @Nullable Boolean truth(String text) {
    return switch (text) {
      case "true", "True", "TRUE", "1" -> true;
      case "false", "False", "FALSE", "0" -> false;
      default -> null;
    };
  }

  /** Reads text as a number, counting the spellings of true and false as 1 and 0; else null. */
  public static @Nullable Number numberOrTruth(String text) {
    Number number = number(text);
    Boolean truth = number == null ? truth(text) : null;
    if (truth == null) {
      return number;
    }
    return truth ? 1L : 0L;
  }

  /** Returns a value as text. A real gets six decimals, as in BehaviorTree.CPP. */
  public static String text(Object value) {
    if (value instanceof Double real) {
      return String.format(Locale.ROOT, "%f", real);
    }
    return value instanceof Enum<?> constant ? constant.name() : value.toString();
  }

  /** Tells whether scripts treat the value as text. */
  static boolean isText(@Nullable Object value) {
    return value instanceof String || value instanceof Enum<?>;
  }
}
