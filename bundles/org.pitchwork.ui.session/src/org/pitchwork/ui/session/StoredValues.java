package org.pitchwork.ui.session;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.pitchwork.api.stage.Status;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.xml.document.AtomicSave;

/** The small files in which the workbench remembers things: Java properties with a version. */
public final class StoredValues {
  private static final String FORMAT = "format";
  private static final String VERSION = "1";

  private StoredValues() {}

  /** Returns a file's values, or throws an {@link InputException} if it is damaged or too new. */
  public static Map<String, String> read(Path file) {
    var properties = new Properties();
    try {
      properties.load(new StringReader(TextFile.read(file).text()));
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(file.toString(), 0, "is damaged");
    }
    if (!properties.getProperty(FORMAT, VERSION).strip().equals(VERSION)) {
      throw new InputException(file.toString(), 0, "is from a later release, or damaged");
    }
    var values = new TreeMap<String, String>();
    properties.stringPropertyNames().forEach(key -> values.put(key, properties.getProperty(key)));
    values.remove(FORMAT);
    return values;
  }

  /** Writes a file and makes its folder, or throws an {@link InputException}. */
  public static void write(Path file, String title, Map<String, String> values) {
    var properties = new Properties();
    properties.putAll(values);
    var text = new StringWriter();
    try {
      Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
      properties.store(text, null);
    } catch (IOException e) {
      throw InputException.forFile(file, e);
    }
    // Properties begin with the date, and come in no order.
    String lines =
        text.toString()
            .lines()
            .skip(1)
            .sorted()
            .map(line -> line + "\n")
            .collect(Collectors.joining());
    AtomicSave.save(
        file,
        TextFile.of(file.toString(), "# " + title + "\n" + FORMAT + "=" + VERSION + "\n" + lines));
  }

  /**
   * Renames a file that could not be used, so that the next save does not destroy it, and logs why.
   */
  public static void setAside(Path file, InputException why, Journal journal) {
    Path kept = file.resolveSibling(file.getFileName() + ".unread");
    String outcome = "it is kept as " + kept.getFileName();
    try {
      Files.move(file, kept, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      outcome = "delete it to be rid of this warning";
    }
    journal.add(Status.Level.WARNING, "workbench", why.getMessage() + "; " + outcome);
  }
}
