package org.pitchwork.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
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

  /** Of one line. */
  private static final int DEEPEST = 64;

  private static final int MOST_TOKENS = 200_000;
  private static final int LONGEST_NUMBER = 1000;

  private JsonLines() {}

  /**
   * Converts every line that is not blank. The reader throws an {@link InputException} for an
   * object that it cannot use; the faults of all lines are reported together, with their places.
   */
  public static <T> List<T> read(TextFile text, Function<JsonNode, T> reader) {
    ObjectMapper mapper = mapper();
    var items = new ArrayList<T>();
    var faults = new ArrayList<Fault>();
    if (text.text().stripLeading().startsWith("[")) {
      throw new InputException(
          text.source(),
          1,
          "this is a JSON list; write one object a line, with no [ ] round them and no commas"
              + " between them");
    }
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
    if (items.isEmpty()) {
      throw new InputException(text.source(), 0, "the file is empty");
    }
    return items;
  }

  /** Refuses an object of another version than 1, which is also that of one that names none. */
  public static void requireFirstFormat(JsonNode json, String kind) {
    if (json.has("format") && json.get("format").asDouble() != 1) {
      throw new InputException("this release reads " + kind + " of format 1 only");
    }
  }

  /** A second list of obstacles would silently replace the first, so no key may come twice. */
  private static ObjectMapper mapper() {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST)
                    .maxTokenCount(MOST_TOKENS)
                    .maxNumberLength(LONGEST_NUMBER)
                    .build())
            .build();
    return new ObjectMapper(factory).enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  }

  private static JsonNode object(ObjectMapper mapper, String line) {
    JsonNode node;
    try {
      node = mapper.readTree(line);
    } catch (StreamConstraintsException e) {
      throw new InputException(
          "past the limit of "
              + MOST_TOKENS
              + " keys, values and brackets, nested "
              + DEEPEST
              + " deep, and "
              + LONGEST_NUMBER
              + " digits a number");
    } catch (JsonProcessingException e) {
      String column = e.getLocation() == null ? "" : " at column " + e.getLocation().getColumnNr();
      // The rest of Jackson's message is advice for programmers.
      String cause = e.getOriginalMessage().split(": | \\(", 2)[0];
      String stray =
          e.getOriginalMessage().replaceFirst("(?s)^Unexpected character \\(('.').*|.*", "$1");
      throw new InputException(
          "not valid JSON"
              + column
              + ": "
              + (cause + " " + stray).strip()
              + "; each line must be one whole object");
    }
    if (!node.isObject()) {
      throw new InputException("each line must be one JSON object, in { }");
    }
    return node;
  }
}
