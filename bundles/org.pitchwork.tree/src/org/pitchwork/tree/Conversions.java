package org.pitchwork.tree;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.script.JsonLiteral;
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
    throw refuse(value, "a number" + commaAdvice(value.toString().strip()));
  }

  /** A comma may mark decimals, thousands or the items of a list, and each has its own remedy. */
  private static String commaAdvice(String text) {
    if (text.matches("-?[1-9]\\d{0,2}(,\\d{3})++(\\.\\d+)?")) {
      return "; write thousands without a mark, decimals with a point, and a list with ';'";
    }
    return text.matches("-?\\d+,\\d+")
        ? "; write a decimal point, not a comma, or ';' between the items of a list"
        : "";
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
      Object value,
      String name,
      Class<T> javaType,
      boolean hasTextForm,
      Function<String, ? extends T> parser) {
    if (javaType.isInstance(value) && !(value instanceof String)) {
      return javaType.cast(value);
    }
    if (!(value instanceof String || value instanceof Number)) {
      throw refuse(value, "a " + name);
    }
    String text = value.toString();
    try {
      return parse(text, name, parser);
    } catch (InputException e) {
      if (!JsonLiteral.isOne(text)) {
        throw e;
      }
    }
    Object json = JsonLiteral.read(text);
    Optional<String> plain =
        JsonValues.asText(json).filter(unused -> hasTextForm || !javaType.isRecord());
    return plain.isPresent()
        ? parse(plain.get(), name, parser)
        : JsonValues.asRecord(json, javaType);
  }

  private static <T> T parse(String value, String name, Function<String, ? extends T> parser) {
    try {
      return parser.apply(value);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw refuse(value, "a " + name + ": " + e.getMessage());
    }
  }

  static List<?> toItems(Object value) {
    if (value instanceof String text && JsonLiteral.isOne(text)) {
      if (JsonLiteral.read(text) instanceof List<?> items && !items.contains("json:null")) {
        return items;
      }
      throw refuse(value, "a list of values, such as json:[1, 2]");
    }
    if (value instanceof String text) {
      return text.isEmpty() ? List.of() : List.of(text.split(";", 0));
    }
    return value instanceof List<?> list ? list : List.of(value);
  }

  private static InputException refuse(Object value, String wanted) {
    return new InputException("'" + value + "' is not " + wanted);
  }
}
