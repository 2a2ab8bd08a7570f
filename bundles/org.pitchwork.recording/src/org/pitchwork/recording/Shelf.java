package org.pitchwork.recording;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.ssl.log.LogRecord;

/**
 * A folder of recordings that stays within a budget by deleting the oldest. It touches only files
 * with the names that it gives, so renaming a recording keeps it. A long run is cut into parts.
 */
public final class Shelf implements Tape {
  private static final String ENDING = ".log.gz";
  private static final Pattern OURS =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d_\\d\\d-\\d\\d-\\d\\d_(?:blue|yellow)(?:-\\d{1,3})?)"
              + "(?:\\.part(\\d{1,6}))?\\.log\\.gz");

  /** A part takes this fraction of the budget, so that deleting one never loses much. */
  private static final int PARTS = 4;

  /** A file that has changed within this time may be another team's, which is still running. */
  private static final Duration IN_USE = Duration.ofSeconds(10);

  private static final int MOST_NAMESAKES = 100;

  private final Path folder;
  private final long budget;
  private final String stem;
  private final List<Path> finished = new ArrayList<>();
  private volatile Path first;
  private @Nullable SingleFile part;
  private long nextTidying;

  private record Stored(Path file, long size, Instant changed) {}

  /** Touches no file yet: a folder that cannot be written must not keep a team from starting. */
  public Shelf(Path folder, long budget, LocalDateTime start, TeamColor team) {
    this.folder = folder;
    this.budget = budget;
    stem =
        start.format(DateTimeFormatter.ofPattern("uuuu-MM-dd_HH-mm-ss", Locale.ROOT))
            + "_"
            + team.name().toLowerCase(Locale.ROOT);
    first = folder.resolve(stem + ENDING);
  }

  /** Returns the user's folder for recordings, by the given environment variables. */
  public static Path usualFolder(Map<String, String> environment) {
    String chosen = environment.getOrDefault("PITCHWORK_RECORDINGS", "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    }
    Path state =
        Stream.of("XDG_STATE_HOME", "LOCALAPPDATA")
            .map(name -> environment.getOrDefault(name, ""))
            .filter(value -> !value.isEmpty())
            .findFirst()
            .map(Path::of)
            .orElse(Path.of(System.getProperty("user.home"), ".local", "state"));
    return state.resolve("pitchwork").resolve("recordings");
  }

  /** Returns the file in which a recording goes on, whether or not that exists. */
  static Path partAfter(Path file) {
    Matcher name = OURS.matcher(String.valueOf(file.getFileName()));
    if (!name.matches()) {
      return file;
    }
    int number = name.group(2) == null ? 1 : Integer.parseInt(name.group(2));
    return file.resolveSibling(name.group(1) + ".part" + (number + 1) + ENDING);
  }

  @Override
  public boolean append(List<LogRecord> records) throws IOException {
    SingleFile current = part == null ? startPart() : part;
    part = current;
    long step = budget / PARTS / PARTS;
    if (current.size() >= nextTidying) {
      makeRoom(current.file(), 2 * step);
      nextTidying = current.size() + step;
    }
    current.append(records);
    if (current.size() < budget / PARTS) {
      return false;
    }
    finished.add(current.file());
    part = null;
    nextTidying = 0;
    current.close();
    return true;
  }

  @Override
  public Path file() {
    return first;
  }

  @Override
  public void close() throws IOException {
    if (part != null) {
      part.close();
      if (part.size() == 0) {
        Files.delete(part.file());
      }
    }
  }

  private SingleFile startPart() throws IOException {
    Files.createDirectories(folder);
    if (!finished.isEmpty()) {
      return SingleFile.open(partAfter(finished.get(finished.size() - 1)), budget);
    }
    for (int namesake = 2; ; namesake++) {
      try {
        return SingleFile.open(first, budget);
      } catch (FileAlreadyExistsException e) {
        if (namesake > MOST_NAMESAKES) {
          throw e;
        }
        first = folder.resolve(stem + "-" + namesake + ENDING);
      }
    }
  }

  private void makeRoom(Path current, long room) throws IOException {
    var stored = new ArrayList<Stored>();
    try (Stream<Path> files = Files.list(folder)) {
      // Through java.io, which gives 0 for a file that another team has just deleted.
      files
          .filter(file -> OURS.matcher(String.valueOf(file.getFileName())).matches())
          .map(
              it ->
                  new Stored(
                      it, it.toFile().length(), Instant.ofEpochMilli(it.toFile().lastModified())))
          .forEach(stored::add);
    }
    stored.sort(
        Comparator.comparing(Stored::changed).thenComparing(it -> finished.indexOf(it.file())));
    long total = stored.stream().mapToLong(Stored::size).sum();
    Instant idle = Instant.now().minus(IN_USE);
    for (Stored old : stored) {
      boolean free = old.changed().isBefore(idle) || finished.contains(old.file());
      if (total + room > budget
          && free
          && !old.file().equals(current)
          && old.file().toFile().delete()) {
        total -= old.size();
      }
    }
  }
}
