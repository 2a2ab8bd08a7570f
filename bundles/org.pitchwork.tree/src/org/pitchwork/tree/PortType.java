package org.pitchwork.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.tree.script.Values;

/**
 * The type of a port, and how to read it from text. Values should be immutable. Two types are equal
 * when they have the same Java type, so libraries can pass a value that each declares for itself.
 */
public final class PortType<T> {
  public static final PortType<String> STRING =
      new PortType<>("string", String.class, List.of(), Values::text);
  public static final PortType<Integer> INT =
      new PortType<>("int", Integer.class, List.of(), Conversions::toInt);
  public static final PortType<Double> DOUBLE =
      new PortType<>("double", Double.class, List.of(), Conversions::toDouble);
  public static final PortType<Boolean> BOOL =
      new PortType<>("bool", Boolean.class, List.of("true", "false"), Conversions::toBool);

  /** Takes whatever an entry holds; a literal arrives as a String. */
  public static final PortType<Object> ANY =
      new PortType<>("any", Object.class, List.of(), value -> value);

  private final String name;
  private final Object identity;
  private final List<String> choices;
  private final Function<Object, T> converter;

  private PortType(
      String name, Object identity, List<String> choices, Function<Object, T> converter) {
    this.name = name;
    this.identity = identity;
    this.choices = choices;
    this.converter = converter;
  }

  /**
   * A type of your own, such as a point written "1.5;-2". A {@code json:} literal that the parser
   * refuses reaches it again in that form, if it is an array or has the fields x and y, with or
   * without heading or theta. Other objects fill a public record by its components' names.
   *
   * @param parser throws an {@link InputException} or IllegalArgumentException that says what it
   *     expects
   */
  public static <T> PortType<T> of(
      String name, Class<T> javaType, Function<String, ? extends T> parser) {
    return new PortType<>(
        name,
        javaType,
        List.of(),
        value -> Conversions.toCustom(value, name, javaType, true, parser));
  }

  /** A type of your own that has no text form and so passes only through entries. */
  public static <T> PortType<T> of(String name, Class<T> javaType) {
    Function<String, T> none =
        text -> {
          throw new InputException(
              "a " + name + " cannot be written as text; name an entry, as in {" + text + "}");
        };
    return new PortType<>(
        name,
        javaType,
        List.of(),
        value -> Conversions.toCustom(value, name, javaType, false, none));
  }

  /** One of an enum's constants, written as its name in any case. Scripts compare it with text. */
  public static <E extends Enum<E>> PortType<E> enumeration(Class<E> javaType) {
    List<E> constants = Arrays.asList(javaType.getEnumConstants());
    List<String> names = constants.stream().map(Enum::name).toList();
    return new PortType<>(
        javaType.getSimpleName(),
        javaType,
        names,
        value -> {
          String text = Values.text(value).strip();
          int exact = names.indexOf(text);
          return exact >= 0
              ? constants.get(exact)
              : constants.stream()
                  .filter(constant -> constant.name().equalsIgnoreCase(text))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new InputException(
                              "'"
                                  + text
                                  + "' is no "
                                  + javaType.getSimpleName()
                                  + NearMatch.hint(text, names)));
        });
  }

  /** A list, written with ";" between its items, or as {@code json:[1, 2]}. */
  public static <E> PortType<List<E>> listOf(PortType<E> item) {
    return new PortType<>(
        "vector<" + item.name + ">",
        List.of(item.identity),
        List.of(),
        value -> {
          var items = new ArrayList<E>();
          for (Object each : Conversions.toItems(value)) {
            items.add(item.convert(each));
          }
          return List.copyOf(items);
        });
  }

  /** Returns the name that palettes show. */
  public String name() {
    return name;
  }

  /** Returns every value as text if there are only a few, else an empty list. */
  public List<String> choices() {
    return choices;
  }

  /**
   * Converts text, or the value of an entry, to this type.
   *
   * @throws InputException if that would lose or invent something
   */
  public T convert(Object value) {
    return converter.apply(value);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof PortType<?> type && identity.equals(type.identity);
  }

  @Override
  public int hashCode() {
    return identity.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
