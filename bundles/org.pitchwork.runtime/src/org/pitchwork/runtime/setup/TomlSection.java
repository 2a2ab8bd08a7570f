package org.pitchwork.runtime.setup;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.pitchwork.core.input.Fault;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * One table of a TOML file, read through {@link Setting}s. All tables of a file pool their faults.
 */
public final class TomlSection {
  /** The longest TOML text that is read. Parsing takes up to 300 bytes a character. */
  private static final int MOST_CHARACTERS = 1 << 18;

  private static final int MOST_STRANGERS = 100;

  private record File(String source, Path folder, DenseToml text, List<Fault> faults) {}

  private final File file;
  private final TomlTable table;
  private final String name;
  private final int line;

  private TomlSection(File file, TomlTable table, String name, int line) {
    this.file = file;
    this.table = table;
    this.name = name;
    this.line = line;
  }

  /** Returns a file's top table, or throws an {@link InputException} if it is not TOML. */
  public static TomlSection read(Path path) {
    return parse(TextFile.read(path), Objects.requireNonNullElse(path.getParent(), Path.of("")));
  }

  /** Does the same for text whose relative paths start at {@code folder}. */
  public static TomlSection parse(TextFile text, Path folder) {
    if (text.text().length() > MOST_CHARACTERS) {
      throw new InputException(
          text.source(), 0, "longer than the limit of " + MOST_CHARACTERS + " characters");
    }
    var dense = new DenseToml(text);
    TomlParseResult result = Toml.parse(dense.text());
    if (result.hasErrors()) {
      // Later errors mostly follow from the first.
      TomlParseError error = result.errors().get(0);
      throw new InputException(
          text.source(),
          dense.originalLine(error.position().line()),
          "not valid TOML: " + dense.withOriginalLines(String.valueOf(error.getMessage())));
    }
    return new TomlSection(
        new File(text.source(), folder, dense, new ArrayList<>()), result, "", 0);
  }

  /** Throws at once for a newer format, whose keys would only give misleading faults. */
  public void refuseFormatAbove(int newest) {
    if (value("format").orElse(0) instanceof Long format && format > newest) {
      fault(
          "format",
          "this is format "
              + format
              + ", and this release reads up to "
              + newest
              + "; update Pitchwork");
      finish();
    }
  }

  public String source() {
    return file.source();
  }

  /** Returns the keys in the order of the file. */
  public List<String> keys() {
    return table.keySet().stream().sorted(Comparator.comparingInt(this::lineOf)).toList();
  }

  /** Returns the line of a key or, if it is absent, of this table. */
  public int lineOf(String key) {
    TomlPosition position = table.inputPositionOf(List.of(key));
    return position == null ? line : file.text().originalLine(position.line());
  }

  /** Returns a key's value as a number, boolean, string or list. */
  public Optional<Object> value(String key) {
    return Optional.ofNullable(table.get(List.of(key)))
        .map(value -> value instanceof TomlArray array ? array.toList() : value);
  }

  /** Returns the table under a key. Any other value there is a fault. */
  public Optional<TomlSection> section(String key) {
    Object value = table.get(List.of(key));
    if (value instanceof TomlTable inner) {
      return Optional.of(new TomlSection(file, inner, nameOf(key), lineOf(key)));
    }
    if (value != null) {
      fault(
          key,
          "'"
              + key
              + "' must be a section: write ["
              + nameOf(key)
              + "] on a line, with its keys below");
    }
    return Optional.empty();
  }

  /** Returns the values of the given settings. A value that a setting refuses is a fault. */
  public Settings settings(List<Setting<?>> known) {
    Settings settings = Settings.defaults();
    for (Setting<?> setting : known) {
      Optional<Object> value = value(setting.key());
      try {
        if (value.isPresent()) {
          boolean isPath = setting.type() == Setting.Type.FILE;
          settings =
              settings.with(
                  setting,
                  isPath && value.get() instanceof String path ? resolve(path) : value.get());
        }
      } catch (InputException e) {
        fault(setting.key(), e);
      }
    }
    return settings;
  }

  /** Returns the first keys that are neither one of the settings nor one of {@code others}. */
  public List<String> strangers(List<Setting<?>> known, Collection<String> others) {
    List<String> names = names(known, others);
    return keys().stream().filter(key -> !names.contains(key)).limit(MOST_STRANGERS).toList();
  }

  /** Notes an unknown key as a fault, with the near match among the known ones. */
  public void refuse(String key, List<Setting<?>> known, Collection<String> others) {
    String place = name.isEmpty() ? "" : " in [" + name + "]";
    fault(key, "unknown key '" + key + "'" + place + NearMatch.hint(key, names(known, others)));
  }

  /** Returns the values of the settings, and refuses every key but theirs and {@code others}. */
  public Settings only(List<Setting<?>> known, Collection<String> others) {
    strangers(known, others).forEach(key -> refuse(key, known, others));
    return settings(known);
  }

  /** Does the same for the table under a key, which may be absent, and has no other keys. */
  public Settings settingsUnder(String key, List<Setting<?>> known) {
    return section(key).map(inner -> inner.only(known, List.of())).orElse(Settings.defaults());
  }

  /**
   * Resolves a path, with either kind of slash, against the file's folder. An empty one stays
   * empty.
   */
  public String resolve(String path) {
    try {
      return path.isEmpty() ? path : file.folder().resolve(path.replace('\\', '/')).toString();
    } catch (InvalidPathException e) {
      throw new InputException("not a usable path: " + e.getReason());
    }
  }

  public void fault(String key, String message) {
    file.faults().add(new Fault(file.source(), lineOf(key), message));
  }

  public void fault(String key, InputException faults) {
    file.faults().addAll(faults.at(file.source(), lineOf(key)).faults());
  }

  /** Throws an {@link InputException} if any table of the file has a fault. */
  public void finish() {
    if (!file.faults().isEmpty()) {
      throw new InputException(
          file.faults().stream().sorted(Comparator.comparingInt(Fault::line)).toList());
    }
  }

  private String nameOf(String key) {
    return name.isEmpty() ? key : name + "." + key;
  }

  private static List<String> names(List<Setting<?>> known, Collection<String> others) {
    var names = new ArrayList<>(others);
    known.forEach(setting -> names.add(setting.key()));
    return names;
  }
}
