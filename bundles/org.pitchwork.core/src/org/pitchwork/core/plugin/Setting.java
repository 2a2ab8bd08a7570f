package org.pitchwork.core.plugin;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;

/**
 * One typed, immutable setting of a plugin. Keep it in a constant and read it from {@link
 * Settings}:
 *
 * <pre>{@code
 * static final Setting<Double> STEP =
 *     Setting.number("step", 0.3, "How far the tree grows at a time.").unit("m").range(0.01, 5);
 * }</pre>
 */
public final class Setting<T> {
  /** The sort of value, for forms and reference pages. Later releases may add sorts. */
  public enum Type {
    NUMBER,
    INTEGER,
    FLAG,
    TEXT,
    CHOICE,
    FILE,
    NUMBERS,
    TEXTS
  }

  private static final Pattern KEY = Pattern.compile("[a-z][a-z0-9-]*");

  private record Range(double min, double max) {}

  private record Form<T>(
      Type type, List<String> choices, BiFunction<Setting<T>, Object, T> reader) {}

  private final String key;
  private final T defaultValue;
  private final String description;
  private final Form<T> form;
  private final String unit;
  private final Range range;

  private Setting(
      String key, T defaultValue, String description, Form<T> form, String unit, Range range) {
    if (!KEY.matcher(key).matches() || key.equals("use")) {
      throw new IllegalArgumentException(
          "'" + key + "' must be lower case with hyphens, and not 'use'");
    }
    this.key = key;
    this.defaultValue = defaultValue;
    this.description = description;
    this.form = form;
    this.unit = unit;
    this.range = range;
  }

  /** A finite real number. */
  public static Setting<Double> number(String key, double defaultValue, String description) {
    return of(
        key, defaultValue, description, new Form<>(Type.NUMBER, List.of(), Setting::readNumber));
  }

  public static Setting<Integer> integer(String key, int defaultValue, String description) {
    return of(
        key, defaultValue, description, new Form<>(Type.INTEGER, List.of(), Setting::readInteger));
  }

  public static Setting<Boolean> flag(String key, boolean defaultValue, String description) {
    return of(key, defaultValue, description, new Form<>(Type.FLAG, List.of(), Setting::readFlag));
  }

  public static Setting<String> text(String key, String defaultValue, String description) {
    return of(key, defaultValue, description, new Form<>(Type.TEXT, List.of(), Setting::readText));
  }

  /** One of the given words; the first is the default. */
  public static Setting<String> choice(String key, List<String> choices, String description) {
    return of(
        key,
        choices.get(0),
        description,
        new Form<>(Type.CHOICE, List.copyOf(choices), Setting::readChoice));
  }

  /**
   * The path of a file, empty by default. A relative path in a setup file reaches the plugin
   * resolved against that file's folder.
   */
  public static Setting<String> file(String key, String description) {
    return of(key, "", description, new Form<>(Type.FILE, List.of(), Setting::readText));
  }

  /** A list of finite numbers; a range applies to each. */
  public static Setting<List<Double>> numbers(
      String key, List<Double> defaultValue, String description) {
    return of(
        key,
        List.copyOf(defaultValue),
        description,
        new Form<>(Type.NUMBERS, List.of(), (s, value) -> s.readList(value, Setting::readNumber)));
  }

  public static Setting<List<String>> texts(
      String key, List<String> defaultValue, String description) {
    return of(
        key,
        List.copyOf(defaultValue),
        description,
        new Form<>(Type.TEXTS, List.of(), (s, value) -> s.readList(value, Setting::readText)));
  }

  private static <T> Setting<T> of(String key, T defaultValue, String description, Form<T> form) {
    var all = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    return new Setting<>(key, defaultValue, description, form, "", all);
  }

  /** Returns this setting with a unit, such as "m/s". */
  public Setting<T> unit(String newUnit) {
    return new Setting<>(key, defaultValue, description, form, newUnit, range);
  }

  /** Returns the unit, or an empty string. */
  public String unit() {
    return unit;
  }

  /** Returns this setting with inclusive limits, which must admit its default. */
  public Setting<T> range(double min, double max) {
    var limited = new Setting<>(key, defaultValue, description, form, unit, new Range(min, max));
    limited.read(limited.defaultValue);
    return limited;
  }

  public String key() {
    return key;
  }

  public Type type() {
    return form.type();
  }

  public T defaultValue() {
    return defaultValue;
  }

  public String description() {
    return description;
  }

  /** Returns the least allowed value, or negative infinity. */
  public double min() {
    return range.min();
  }

  /** Returns the greatest allowed value, or infinity. */
  public double max() {
    return range.max();
  }

  /** Returns the allowed words of a choice, or an empty list. */
  public List<String> choices() {
    return form.choices();
  }

  /** Describes the choices, or the range and unit, as in "0 to 5 m"; empty if there are none. */
  public String allowed() {
    if (!choices().isEmpty()) {
      return String.join(", ", choices());
    }
    boolean limited = Double.isFinite(min()) || Double.isFinite(max());
    return ((limited ? plain(min()) + " to " + plain(max()) + " " : "") + unit).strip();
  }

  /**
   * Checks a number, boolean, string or list, and converts it to this setting's type.
   *
   * @throws InputException if it has the wrong type or is out of range
   */
  public T read(Object value) {
    return form.reader().apply(this, value);
  }

  /**
   * Converts a value as typed on a command line: without quotes, and a list with commas.
   *
   * @throws InputException as {@link #read} does
   */
  public T parse(String text) {
    return read(
        switch (type()) {
          case NUMBER, INTEGER -> asNumber(text);
          case FLAG -> text.matches("true|false") ? Boolean.valueOf(text) : text;
          case NUMBERS -> Pattern.compile(",").splitAsStream(text).map(Setting::asNumber).toList();
          case TEXTS -> Pattern.compile(",").splitAsStream(text).toList();
          case TEXT, CHOICE, FILE -> text;
        });
  }

  private static Object asNumber(String text) {
    try {
      return new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      return text;
    }
  }

  private double readNumber(Object value) {
    if (!(value instanceof Number number) || !Double.isFinite(number.doubleValue())) {
      throw refuse("a number", value);
    }
    if (number.doubleValue() < min() || number.doubleValue() > max()) {
      throw refuse("from " + allowed(), value);
    }
    return number.doubleValue();
  }

  private int readInteger(Object value) {
    double number = readNumber(value);
    if (number != (int) number) {
      throw refuse("a whole number", value);
    }
    return (int) number;
  }

  private boolean readFlag(Object value) {
    if (value instanceof Boolean flag) {
      return flag;
    }
    throw refuse("true or false", value);
  }

  private String readText(Object value) {
    if (value instanceof String text) {
      return text;
    }
    throw refuse("text in quotes", value);
  }

  private String readChoice(Object value) {
    String word = readText(value);
    if (!choices().contains(word)) {
      throw new InputException(
          "'" + key + "' cannot be '" + word + "'" + NearMatch.hint(word, choices()));
    }
    return word;
  }

  private <E> List<E> readList(Object value, BiFunction<Setting<T>, Object, E> reader) {
    if (!(value instanceof List<?> items)) {
      throw refuse("a list in square brackets", value);
    }
    var read = new ArrayList<E>();
    for (Object item : items) {
      read.add(reader.apply(this, item));
    }
    return List.copyOf(read);
  }

  private InputException refuse(String wanted, Object value) {
    String shown = value instanceof String ? "the text \"" + value + "\"" : value.toString();
    return new InputException("'" + key + "' must be " + wanted + ", not " + shown);
  }

  private static String plain(double limit) {
    return Double.isFinite(limit)
        ? BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString()
        : String.valueOf(limit);
  }

  @Override
  public String toString() {
    return key;
  }
}
