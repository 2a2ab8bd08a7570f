package org.pitchwork.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.pitchwork.core.input.Fault;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;

/** Reads a file with one JSON object a line. */
public final class JsonLines {
  private static final int MOST_FAULTS = 100;

  private JsonLines() {}

  /**
   * Converts every line that is not blank. The reader throws an {@link InputException} for an
   * object that it cannot use; the faults of all lines are reported together, with their places.
   */
  public static <T> List<T> read(Path file, Function<JsonNode, T> reader) {
    var mapper = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    TextFile text = TextFile.read(file);
    var items = new ArrayList<T>();
    var faults = new ArrayList<Fault>();
    Iterator<String> lines = text.text().lines().iterator();
    for (int number = 1; lines.hasNext() && faults.size() < MOST_FAULTS; number++) {
      String line = lines.next();
      try {
        if (!line.isBlank()) {
          items.add(reader.apply(object(mapper, line)));
        }
      } catch (InputException e) {
        faults.addAll(e.at(text.source(), number).faults());
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return items;
  }

  private static JsonNode object(ObjectMapper mapper, String line) {
    JsonNode node;
    try {
      node = mapper.readTree(line);
    } catch (JsonProcessingException e) {
      String column = e.getLocation() == null ? "" : " at column " + e.getLocation().getColumnNr();
      throw new InputException("not valid JSON" + column + "; each line must be one whole object");
    }
    if (!node.isObject()) {
      throw new InputException("each line must be one JSON object, in { }");
    }
    return node;
  }
}
