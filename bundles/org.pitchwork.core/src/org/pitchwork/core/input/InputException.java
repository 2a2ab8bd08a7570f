package org.pitchwork.core.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Input that the user can mend. It is shown as its faults, never as a stack trace. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_NEIGHBOURS = 1000;

  private final List<Fault> faults;

  /** Reports all the given faults at once. */
  public InputException(List<Fault> faults) {
    super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
    this.faults = List.copyOf(faults);
  }

  /** Reports one fault; see {@link Fault} for the parameters. */
  public InputException(String source, int line, String message) {
    this(List.of(new Fault(source, line, message)));
  }

  /** Reports a fault whose place the thrower does not know; see {@link #at}. */
  public InputException(String message) {
    this("", 0, message);
  }

  /**
   * Explains why a file could not be opened, read or written, naming a near match if it is missing.
   */
  public static InputException forFile(Path file, IOException cause) {
    var exception = new InputException(file.toString(), 0, explain(file, cause));
    exception.initCause(cause);
    return exception;
  }

  public List<Fault> faults() {
    return faults;
  }

  /** Returns the same faults, with the given place on those that have none. */
  public InputException at(String source, int line) {
    return new InputException(
        faults.stream()
            .map(
                fault ->
                    fault.source().isEmpty() ? new Fault(source, line, fault.message()) : fault)
            .toList());
  }

  private static String explain(Path file, IOException cause) {
    if (Files.isDirectory(file)) {
      return "this is a folder; name a file in it";
    }
    if (cause instanceof NoSuchFileException) {
      return explainMissing(file);
    }
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = cause instanceof FileSystemException e ? e.getReason() : cause.getMessage();
    return Objects.requireNonNullElse(reason, cause.getClass().getSimpleName());
  }

  private static String explainMissing(Path file) {
    Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    try (Stream<Path> entries = Files.list(folder)) {
      List<String> names =
          entries
              .limit(MOST_NEIGHBOURS)
              .map(p -> String.valueOf(p.getFileName()))
              .sorted()
              .toList();
      return NearMatch.closest(String.valueOf(file.getFileName()), names)
          .map(name -> "no such file; did you mean '" + name + "'?")
          .orElse("no such file in " + folder);
    } catch (IOException e) {
      return "the folder " + folder + " does not exist";
    }
  }
}
