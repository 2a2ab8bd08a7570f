package org.pitchwork.match.outside;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.runtime.setup.TomlSection;

/**
 * How to start and stop another program. Its words go to it as they are, with no shell between,
 * once each {@code {name}} in them has been filled in.
 *
 * @param file where the user described it; the program runs in that file's folder
 * @param stop may be empty; whatever still runs after it is ended
 */
public record Program(Path file, int line, List<String> start, List<String> stop) {
  static final Setting<List<String>> START =
      Setting.texts("start", List.of(), "The program and its arguments, a word each.");
  static final Setting<List<String>> STOP =
      Setting.texts("stop", List.of(), "What stops it, if a signal does not.");

  private static final Pattern BLANK = Pattern.compile("(?<!\\$)\\{([a-z][a-z-]*)}");

  public Program {
    start = List.copyOf(start);
    stop = List.copyOf(stop);
  }

  /** Reads both commands from a table, and notes each fault in it. */
  static Program read(Path file, TomlSection table, Settings values, List<String> blanks) {
    if (values.get(START).isEmpty()
        && !(table.value("start").orElse(List.of()) instanceof String)) {
      table.fault("start", "say how to start it, as in start = [\"./run\", \"--quiet\"]");
    }
    for (Setting<List<String>> key : List.of(START, STOP)) {
      values.get(key).stream()
          .flatMap(word -> BLANK.matcher(word).results())
          .map(found -> found.group(1))
          .filter(name -> !blanks.contains(name))
          .limit(blanks.size())
          .forEach(
              name ->
                  table.fault(
                      key.key(), "there is no {" + name + "}" + NearMatch.hint(name, blanks)));
    }
    return new Program(file, table.lineOf("start"), values.get(START), values.get(STOP));
  }

  /** Tells whether the start command has that blank. */
  boolean takes(String blank) {
    return start.stream().anyMatch(word -> word.contains("{" + blank + "}"));
  }

  /** Returns one of the two commands, ready to run. */
  ProcessBuilder command(List<String> words, Map<String, String> values) {
    var filled = new ArrayList<String>();
    for (String word : words) {
      filled.add(
          BLANK
              .matcher(word)
              .replaceAll(
                  found ->
                      Matcher.quoteReplacement(
                          values.getOrDefault(found.group(1), found.group()))));
    }
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    // Systems differ in where they look for a relative program.
    if (filled.get(0).matches("\\.\\.?[/\\\\][^\\x00]*")) {
      filled.set(0, folder + File.separator + filled.get(0));
    }
    return new ProcessBuilder(filled).directory(folder.toFile()).redirectErrorStream(true);
  }
}
