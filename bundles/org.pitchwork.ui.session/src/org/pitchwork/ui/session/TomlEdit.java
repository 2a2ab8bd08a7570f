package org.pitchwork.ui.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Setting;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlComment;
import org.tomlj.TomlElement;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlParseResult;

/** Changes values in valid TOML text, and leaves the rest of it as it is. */
final class TomlEdit {
  private final TomlParseResult root;
  private final String lineEnd;

  TomlEdit(String text) {
    lineEnd = text.contains("\r\n") ? "\r\n" : "\n";
    root = Toml.parse(text.replaceAll("\r\n?", "\n"));
  }

  String text() {
    return root.toToml().replaceAll("\r?\n", lineEnd);
  }

  Optional<Object> get(List<String> section, String key) {
    return Optional.ofNullable(values(section).get(key));
  }

  Map<String, Object> values(List<String> section) {
    var values = new LinkedHashMap<String, Object>();
    table(section)
        .ifPresent(
            table ->
                table
                    .entrySet()
                    .forEach(entry -> values.put(entry.getKey(), plain(entry.getValue()))));
    return values;
  }

  void set(List<String> section, String key, Object value) {
    root.set(Stream.concat(section.stream(), Stream.of(key)).toList(), value);
  }

  /** Removes a key. What the user wrote about it stays behind as a comment. */
  void remove(List<String> section, String key) {
    table(section)
        .filter(table -> table.contains(List.of(key)))
        .ifPresent(
            table -> {
              List<String> notes = notes(table, key);
              if (!notes.isEmpty()) {
                table.insertCommentBefore(List.of(key), notes);
              }
              table.remove(List.of(key));
            });
  }

  /** Turns every key of a section but one into a comment, as in {@code # for rrt: step = 0.3}. */
  void shelve(List<String> section, String kept, String owner) {
    table(section)
        .ifPresent(
            table -> {
              for (Map.Entry<String, Object> entry : values(section).entrySet()) {
                if (!entry.getKey().equals(kept)) {
                  String line =
                      MutableTomlTable.create()
                          .set(List.of(entry.getKey()), entry.getValue())
                          .toToml();
                  remove(section, entry.getKey());
                  table.addComment(tag(owner) + line.strip().replaceAll("\\s*\\R\\s*", " "));
                }
              }
            });
  }

  /** Turns an owner's comments back into keys, as far as its settings admit them. */
  void unshelve(List<String> section, String owner, List<Setting<?>> settings) {
    table(section)
        .ifPresent(
            table -> {
              for (TomlElement element : List.copyOf(table.elements())) {
                if (element instanceof TomlComment comment
                    && comment.text().strip().startsWith(tag(owner))) {
                  var shelved = new TomlEdit(comment.text().strip().substring(tag(owner).length()));
                  for (Setting<?> setting : settings) {
                    shelved
                        .get(List.of(), setting.key())
                        .filter(value -> admits(setting, value))
                        .ifPresent(
                            value -> {
                              table.removeComment(comment);
                              table.set(List.of(setting.key()), value);
                            });
                  }
                }
              }
            });
  }

  private Optional<MutableTomlTable> table(List<String> section) {
    Object found = section.isEmpty() ? root : root.get(section);
    return found instanceof MutableTomlTable table ? Optional.of(table) : Optional.empty();
  }

  private static List<String> notes(MutableTomlTable table, String key) {
    TomlKeyValue entry = Objects.requireNonNull(table.entry(List.of(key)));
    return entry.comments().stream().flatMap(comment -> comment.lines().stream()).toList();
  }

  private static boolean admits(Setting<?> setting, Object value) {
    try {
      setting.read(value);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  private static Object plain(Object value) {
    return value instanceof TomlArray array ? array.toList() : value;
  }

  private static String tag(String owner) {
    return "for " + owner + ": ";
  }
}
