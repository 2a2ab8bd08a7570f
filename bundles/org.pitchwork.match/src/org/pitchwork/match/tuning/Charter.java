package org.pitchwork.match.tuning;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.match.tournament.Plan;
import org.pitchwork.tree.xml.document.AtomicSave;

/**
 * The file that says which search a folder holds. A search goes on only if all is the same, but for
 * the numbers of generations and of confirmations.
 */
final class Charter {
  private static final int FORMAT = 1;
  private static final String NAME = "search.json";
  private static final ObjectMapper JSON = new ObjectMapper();

  private Charter() {}

  /**
   * Writes it into a new folder, or compares it with the one that is there.
   *
   * @param plan of the start against the opponents
   */
  static void sign(Path folder, Search search, Plan plan) throws IOException {
    var terms = new LinkedHashMap<String, String>();
    terms.put(
        "setups and trees",
        plan.entrants().stream().map(Plan.Entrant::fingerprint).toList().toString());
    terms.put("--vary", search.axes().toString());
    terms.put(
        "starting values",
        search.axes().stream().map(axis -> axis.knob().value()).toList().toString());
    terms.put("--weigh", search.objective().weights().toString());
    terms.put("--seed", "" + search.seed());
    terms.put("--population", "" + search.population());
    terms.put("--matches", "" + search.matches());
    terms.put("--spread", "" + search.spread());
    terms.put("--division", plan.division().name());
    terms.put("--duration", "" + plan.duration());
    terms.put("--sim", plan.simulator().toString());
    Path file = folder.resolve(NAME);
    if (Files.exists(file)) {
      compare(file, terms);
      return;
    }
    for (String ours : List.of(Tuner.WINNER + ".toml", Tuner.WINNER + "-trees")) {
      if (Files.exists(folder.resolve(ours))) {
        throw new InputException(
            folder.resolve(ours).toString(), 0, "this would be overwritten; name another --out");
      }
    }
    var content = new TreeMap<String, Object>(Map.of("format", FORMAT, "search", terms));
    AtomicSave.save(
        file,
        TextFile.of(
            NAME, JSON.writerWithDefaultPrettyPrinter().writeValueAsString(content) + "\n"));
  }

  private static void compare(Path file, Map<String, String> terms) {
    JsonNode found;
    try {
      found = JSON.readTree(TextFile.read(file).text());
    } catch (JsonProcessingException e) {
      found = JSON.nullNode();
    }
    int format = found.path("format").asInt();
    if (format != FORMAT) {
      throw new InputException(
          file.toString(),
          0,
          format > FORMAT
              ? "this is format " + format + "; update Pitchwork"
              : "this does not describe a search");
    }
    for (Map.Entry<String, String> term : terms.entrySet()) {
      String before = found.path("search").path(term.getKey()).asText();
      if (!before.equals(term.getValue())) {
        String what =
            term.getKey().startsWith("--")
                ? term.getKey() + " " + before
                : "other " + term.getKey();
        throw new InputException(
            file.toString(),
            0,
            "this search began with " + what + "; give each search a folder of its own");
      }
    }
  }
}
