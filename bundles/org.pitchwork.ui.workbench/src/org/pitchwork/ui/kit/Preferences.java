package org.pitchwork.ui.kit;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchwork.core.input.InputException;
import org.pitchwork.ui.session.Journal;
import org.pitchwork.ui.session.StoredValues;

/** What the window remembers between starts. A damaged file only brings back the defaults. */
public final class Preferences {
  private final Path file;
  private final Map<String, String> values = new HashMap<>();
  private Optional<InputException> damage = Optional.empty();

  /** Reads what is remembered in the workbench's folder. */
  public Preferences(Path folder) {
    file = folder.resolve("workbench.properties");
    try {
      values.putAll(Files.exists(file) ? StoredValues.read(file) : Map.of());
    } catch (InputException e) {
      damage = Optional.of(e);
    }
  }

  /** If the file could not be read, says so and keeps it from being overwritten. */
  void reportDamage(Journal journal) {
    damage.ifPresent(why -> StoredValues.setAside(file, why, journal));
  }

  public String get(String key, String otherwise) {
    return values.getOrDefault(key, otherwise).strip();
  }

  /** Returns a whole number, moved into a range. */
  public int get(String key, int otherwise, int least, int most) {
    try {
      return Math.max(least, Math.min(most, Integer.parseInt(get(key, String.valueOf(otherwise)))));
    } catch (NumberFormatException e) {
      return otherwise;
    }
  }

  /** Returns the paths of a list, but for any that this system cannot have. */
  public List<Path> paths(String key) {
    var paths = new ArrayList<Path>();
    for (String text : list(key, List.of())) {
      try {
        paths.add(Path.of(text));
      } catch (InvalidPathException e) {
        // The file came from another system, or is damaged.
      }
    }
    return paths;
  }

  public List<String> list(String key, List<String> otherwise) {
    return values.containsKey(key) ? get(key, "").lines().toList() : otherwise;
  }

  public void put(String key, Object value) {
    values.put(key, value.toString());
  }

  public void putList(String key, Collection<String> items) {
    put(key, String.join("\n", items));
  }

  /** Writes the file, or throws an {@link InputException}. */
  public void save() {
    StoredValues.write(file, "What the Pitchwork workbench remembers", values);
  }
}
