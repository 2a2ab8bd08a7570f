package org.pitchwork.runtime.setup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Setting;
import org.tomlj.MutableTomlTable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlParseResult;

/** Changes values in valid TOML text, and leaves the rest of it as it is. */
public final class TomlEdit {
  private static final Pattern LINE = Pattern.compile("\\G([^\r\n]*+)(\r\n?|\n)");

  private final String original;
  private final CommentFolds folds = new CommentFolds();
  private TomlParseResult root;

  public TomlEdit(String text) {

    original = text;
    root = Toml.parse(folds.fold(text.replaceAll("\r\n?", "\n")));
  }

  /**
   * Each line keeps its line end. A new or changed one takes that of the line that was in its
   * place.
   */
  public String text() {
    var ends = new ArrayList<String>();
    var endsByLine = new HashMap<String, Deque<String>>();
    for (Matcher line = LINE.matcher(original); line.find(); ) {
      ends.add(line.group(2));
      endsByLine.computeIfAbsent(line.group(1), unused -> new ArrayDeque<>()).add(line.group(2));
    }
    var text = new StringBuilder();
    String[] lines = folds.unfold(root.toToml()).split("\r?\n", -1);
    for (int i = 0; i < lines.length - 1; i++) {
      String own = endsByLine.getOrDefault(lines[i], new ArrayDeque<>()).poll();
      String inPlace = ends.isEmpty() ? "\n" : ends.get(Math.min(i, ends.size() - 1));
      text.append(lines[i]).append(Objects.requireNonNullElse(own, inPlace));
    }
    return text.append(lines[lines.length - 1]).toString();
  }

  public Optional<Object> get(List<String> section, String key) {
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

  public void set(List<String> section, String key, Object value) {
    root.set(Stream.concat(section.stream(), Stream.of(key)).toList(), value);
  }

  /** Removes a key. What the user wrote about it stays behind as a comment. */
  public void remove(List<String> section, String key) {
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

  /**
   * Turns every key of a section but one into a comment, as in {@code # for planner rrt: step =
   * 0.3}.
   */
  public void shelve(List<String> section, String kept, String owner) {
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
                  table.addComment(
                      tag(section, owner) + line.strip().replaceAll("\\s*\\R\\s*", " "));
                }
              }
            });
  }

  /** Turns an owner's comments back into keys, as far as its settings admit them. */
  public void unshelve(List<String> section, String owner, List<Setting<?>> settings) {
    var found = new LinkedHashMap<String, Object>();
    // By lines, since a comment joins whatever stands beside it once the file is read again.
    Matcher lines =
        Pattern.compile("(?m)^[ \\t]*# ?" + Pattern.quote(tag(section, owner)) + "(.*)\\n?")
            .matcher(root.toToml());
    root =
        Toml.parse(
            lines.replaceAll(
                line -> {
                  Map<String, Object> shelved = new TomlEdit(line.group(1)).values(List.of());
                  boolean admitted =
                      shelved.size() == 1
                          && settings.stream().anyMatch(setting -> admits(setting, shelved));
                  found.putAll(admitted ? shelved : Map.of());
                  return admitted ? "" : "$0";
                }));
    found.forEach((key, value) -> set(section, key, value));
  }

  private Optional<MutableTomlTable> table(List<String> section) {
    Object found = section.isEmpty() ? root : root.get(section);
    return found instanceof MutableTomlTable table ? Optional.of(table) : Optional.empty();
  }

  private static List<String> notes(MutableTomlTable table, String key) {
    TomlKeyValue entry = Objects.requireNonNull(table.entry(List.of(key)));
    return entry.comments().stream().flatMap(comment -> comment.lines().stream()).toList();
  }

  private static boolean admits(Setting<?> setting, Map<String, Object> values) {
    Object value = values.get(setting.key());
    if (value == null) {
      return false;
    }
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

  private static String tag(List<String> section, String owner) {
    return "for " + String.join(".", section) + " " + owner + ": ";
  }
}
