package org.pitchwork.tree;

import java.util.List;
import java.util.function.Function;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.script.Values;

/** How the built-in port types read text and each other's values. */
final class Conversions {
  private Conversions() {}

  static Double toDouble(Object value) {
    if (value instanceof Double real) {
      return real;
    }
    if (value instanceof Boolean truth) {
      return truth ? 1.0 : 0.0;
    }
    Object read = value instanceof String text ? Values.number(text.strip()) : value;
    if (read instanceof Number number) {
      if (value instanceof String && Double.isInfinite(number.doubleValue())) {
        throw refuse(value, "a finite number");
      }
      return number.doubleValue();
    }
    boolean comma = value.toString().matches("-?\\d+,\\d+");
    throw refuse(value, comma ? "a number; write a decimal point, not a comma" : "a number");
  }

  static Integer toInt(Object value) {
    if (value instanceof Integer whole) {
      return whole;
    }
    double number = toDouble(value);
    if (number != (int) number) {
      throw refuse(value, "a whole number of 32 bits");
    }
    return (int) number;
  }

  static Boolean toBool(Object value) {
    if (value instanceof Number number) {
      return number.doubleValue() != 0;
    }
    Boolean truth = Values.truth(value.toString().strip());
    if (truth == null) {
      throw refuse(value, "true or false");
    }
    return truth;
  }

  static <T> T toCustom(
      Object value, String name, Class<T> javaType, Function<String, ? extends T> parser) {
    if (javaType.isInstance(value) && !(value instanceof String)) {
      return javaType.cast(value);
    }
    if (!(value instanceof String || value instanceof Number)) {
      throw refuse(value, "a " + name);
    }
    try {
      return parser.apply(value.toString());
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw refuse(value, "a " + name + ": " + e.getMessage());
    }
  }

  static List<?> toItems(Object value) {
    if (value instanceof String text) {
      return text.isEmpty() ? List.of() : List.of(text.split(";", 0));
    }
    return value instanceof List<?> list ? list : List.of(value);
  }

  private static InputException refuse(Object value, String wanted) {
    return new InputException("'" + value + "' is not " + wanted);
  }
}
