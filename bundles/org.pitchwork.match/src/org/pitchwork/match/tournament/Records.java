package org.pitchwork.match.tournament;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchwork.core.input.InputException;

/** The results in any number of {@link Journal}s of one tournament. Each match counts once. */
public final class Records {
  static final int FORMAT = 2;
  static final int LONGEST_LINE = 1_000_000;
  static final ObjectMapper JSON =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);

  /** A journal's first line. */
  public record Head(int format, Plan plan) {}

  private final Map<Fixture, Result> results = new HashMap<>();
  private final boolean planGiven;
  private final Set<Plan> plansRead = new LinkedHashSet<>();
  private @Nullable Plan plan;
  private boolean mixesVersions;

  /** Starts with no results, and takes only those of this plan. */
  public Records(Plan plan) {
    this.plan = plan;
    this.planGiven = true;
  }

  /** Starts with no results, and takes the plan from the journals. */
  public Records() {
    this.planGiven = false;
  }

  /** Says whether matches count that another version of Pitchwork or of a plugin played. */
  public Records mixingVersions(boolean allowed) {
    mixesVersions = allowed;
    return this;
  }

  /** Takes in a journal or all in a folder, or throws an {@link InputException}. */
  public Records read(Path path) {
    try {
      if (!Files.isDirectory(path)) {
        readFile(path);
        return this;
      }
      try (Stream<Path> entries = Files.list(path)) {
        entries
            .filter(file -> String.valueOf(file.getFileName()).matches("matches-.*\\.jsonl"))
            .sorted()
            .forEach(this::read);
      }
      return this;
    } catch (IOException e) {
      throw InputException.forFile(path, e);
    }
  }

  public void add(Result result) {
    results.putIfAbsent(result.fixture(), result);
  }

  public boolean has(Fixture fixture) {
    return results.containsKey(fixture);
  }

  /** Returns those of the fixtures that have no result. */
  public List<Fixture> lacking(List<Fixture> fixtures) {
    return fixtures.stream().filter(fixture -> !has(fixture)).toList();
  }

  /** Sums up the plan's matches that have been played; empty if no plan was given or found. */
  public Optional<Standings> standings() {
    return Optional.ofNullable(plan)
        .map(
            known ->
                new Standings(
                    known,
                    known.fixtures().stream().map(results::get).filter(Objects::nonNull).toList()));
  }

  private void readFile(Path file) throws IOException {
    try (var in = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
      int number = 0;
      for (String line = readLine(in), next; line != null; line = next) {
        number++;
        if (line.length() > LONGEST_LINE) {
          throw new InputException(
              file.toString(),
              number,
              "a line of a tournament's journal has at most " + LONGEST_LINE + " characters");
        }
        next = readLine(in);
        try {
          take(line.replace("\uFEFF", ""), number);
        } catch (InputException e) {
          throw e.at(file.toString(), number);
        } catch (JsonProcessingException e) {
          // A run that was killed, or is still writing, can leave its last line unfinished.
          if (next != null || !line.startsWith("{")) {
            throw new InputException(
                file.toString(),
                number,
                "not a line of a tournament's journal; delete it, and its match is played again");
          }
        }
      }
    }
  }

  /** Returns null at the end, and no more of a line than shows that it is too long. */
  private static @Nullable String readLine(Reader in) throws IOException {
    var line = new StringBuilder();
    int next = in.read();
    for (; next >= 0 && next != '\n' && line.length() <= LONGEST_LINE; next = in.read()) {
      line.append((char) next);
    }
    return next < 0 && line.isEmpty() ? null : line.toString();
  }

  private void take(String line, int number) throws JsonProcessingException {
    if (line.isBlank()) {
      return;
    }
    JsonNode node = JSON.readTree(line);
    if (node.path("format").asInt() > FORMAT) {
      throw new InputException("this is format " + node.path("format") + "; update Pitchwork");
    }
    if (!node.isObject() || (number == 1 && !node.has("format"))) {
      throw new InputException("this is not a tournament's journal");
    }
    if (node.has("format")) {
      if (node.path("format").asInt() < 2 && node.path("plan") instanceof ObjectNode old) {
        old.put("opponents", 0).putObject("versions");
      }
      agree(JSON.treeToValue(node, Head.class).plan());
    } else {
      add(JSON.treeToValue(node, Result.class));
    }
  }

  private void agree(Plan found) {
    if (plan != null) {
      plan.differenceFrom(found)
          .ifPresent(
              difference -> {
                throw new InputException(
                    "these matches were played with "
                        + difference
                        + "; give each tournament a folder of its own");
              });
    }
    if (!mixesVersions && plansRead.add(found)) {
      Stream.concat(Stream.ofNullable(plan), plansRead.stream())
          .flatMap(known -> known.otherVersionIn(found).stream())
          .findFirst()
          .ifPresent(
              version -> {
                throw new InputException(
                    "these matches were played with "
                        + version
                        + "; use a new folder, or count them all the same with --mix-versions");
              });
    }
    if (plan == null || (!planGiven && found.matches() > plan.matches())) {
      plan = found;
    }
  }
}
