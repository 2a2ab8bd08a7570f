package org.pitchwork.tree;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.script.JsonLiteral;

/** Makes a value of a library's own type from a {@code json:} literal that its parser refused. */
final class JsonValues {
  /** BehaviorTree.CPP writes the name of the type under this key. */
  private static final String TYPE_KEY = "__type";

  private static final List<List<String>> COORDINATES =
      List.of(List.of("x", "y"), List.of("x", "y", "heading"), List.of("x", "y", "theta"));

  private JsonValues() {}

  /** Returns an array's items, or a place's coordinates, with ";" between them. */
  static Optional<String> asText(Object json) {
    if (json instanceof Map<?, ?> fields) {
      return COORDINATES.stream()
          .filter(names -> hasJust(fields, names))
          .findFirst()
          .flatMap(names -> asText(names.stream().map(fields::get).toList()));
    }
    List<?> items = json instanceof List<?> list ? list : List.of(json);
    List<String> texts = items.stream().map(String::valueOf).toList();
    return texts.stream().anyMatch(text -> text.contains(";") || JsonLiteral.isOne(text))
        ? Optional.empty()
        : Optional.of(String.join(";", texts));
  }

  /** Fills a public record from an object with the names of its components. */
  static <T> T asRecord(Object json, Class<T> type) {
    if (!type.isRecord() || !(json instanceof Map<?, ?> fields)) {
      throw new InputException("this JSON does not have the form of a " + type.getSimpleName());
    }
    List<RecordComponent> parts = List.of(type.getRecordComponents());
    List<String> names = parts.stream().map(RecordComponent::getName).toList();
    if (!hasJust(fields, names)) {
      throw new InputException("a " + type.getSimpleName() + " in JSON has the fields " + names);
    }
    try {
      return type.getConstructor(
              parts.stream().map(RecordComponent::getType).toArray(Class<?>[]::new))
          .newInstance(
              parts.stream()
                  .map(part -> field(String.valueOf(fields.get(part.getName())), part.getType()))
                  .toArray());
    } catch (ReflectiveOperationException e) {
      throw new InputException(
          "a "
              + type.getSimpleName()
              + " cannot be made from this JSON: "
              + Objects.requireNonNullElse(e.getCause(), e).getMessage());
    }
  }

  private static Object field(String text, Class<?> type) {
    if (type == double.class) {
      return Conversions.toDouble(text);
    }
    if (type == int.class) {
      return Conversions.toInt(text);
    }
    if (type == boolean.class) {
      return Conversions.toBool(text);
    }
    if (type == String.class && !JsonLiteral.isOne(text)) {
      return text;
    }
    return asRecord(JsonLiteral.isOne(text) ? JsonLiteral.read(text) : text, type);
  }

  private static boolean hasJust(Map<?, ?> fields, List<String> names) {
    return fields.keySet().containsAll(names)
        && fields.size() == names.size() + (fields.containsKey(TYPE_KEY) ? 1 : 0);
  }
}
