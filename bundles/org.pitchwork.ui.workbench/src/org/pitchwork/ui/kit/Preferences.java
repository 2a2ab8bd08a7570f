package org.pitchwork.ui.kit;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Properties;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.xml.document.AtomicSave;

/** What the window remembers between starts. A damaged file only brings back the defaults. */
public final class Preferences {
  private static final String FORMAT = "1";

  private final Path file;
  private final Properties values = new Properties();

  /** Reads what is remembered in the workbench's folder. */
  public static Preferences in(Path folder) {
    return new Preferences(folder.resolve("workbench.properties"));
  }

  private Preferences(Path file) {
    this.file = file;
    try {
      values.load(new StringReader(Files.exists(file) ? TextFile.read(file).text() : ""));
    } catch (IOException | InputException | IllegalArgumentException e) {
      values.clear();
    }
    if (!FORMAT.equals(values.getProperty("format", FORMAT))) {
      values.clear();
    }
    values.setProperty("format", FORMAT);
  }

  public String get(String key, String otherwise) {
    return values.getProperty(key, otherwise).strip();
  }

  /** Returns a whole number, moved into a range. */
  public int get(String key, int otherwise, int least, int most) {
    try {
      return Math.max(least, Math.min(most, Integer.parseInt(get(key, String.valueOf(otherwise)))));
    } catch (NumberFormatException e) {
      return otherwise;
    }
  }

  public List<String> list(String key, List<String> otherwise) {
    return values.containsKey(key) ? get(key, "").lines().toList() : otherwise;
  }

  public void put(String key, Object value) {
    values.setProperty(key, value.toString());
  }

  public void putList(String key, Collection<String> items) {
    put(key, String.join("\n", items));
  }

  /** Writes the file, or throws an {@link InputException}. */
  public void save() {
    var text = new StringWriter();
    try {
      values.store(text, "What the Pitchwork workbench remembers");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    AtomicSave.save(file, TextFile.of(file.toString(), text.toString()));
  }
}
