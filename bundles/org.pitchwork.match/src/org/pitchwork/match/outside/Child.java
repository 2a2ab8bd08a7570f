package org.pitchwork.match.outside;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.ssl.net.Printable;

/** A program that runs for one match. It and all that it started end with the match, or with us. */
final class Child implements AutoCloseable {
  /** Seconds for the stop command, and then for the program to go by itself. */
  private static final long GRACE = 5;

  /** How much of its output is kept to explain a failure, in bytes. */
  private static final int TAIL = 600;

  private final String name;
  private final Program program;
  private final Map<String, String> values;
  private final Consumer<String> news;
  private final Path output;
  private final boolean keepsOutput;
  private final Process process;
  private final Thread hook = new Thread(this::end, "pitchwork-child");
  private boolean ended;

  /**
   * Starts a program.
   *
   * @param log where its output is kept, if it is
   * @throws InputException if it cannot be started
   */
  Child(
      String name,
      Program program,
      Map<String, String> values,
      Optional<Path> log,
      Consumer<String> news) {
    this.news = news;
    this.name = name;
    this.program = program;
    this.values = Map.copyOf(values);
    keepsOutput = log.isPresent();
    try {
      output = log.isPresent() ? log.get() : Files.createTempFile("pitchwork-", ".txt");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // The hook comes first and waits for the start, so that Ctrl-C never leaves a program behind.
    synchronized (this) {
      Runtime.getRuntime().addShutdownHook(hook);
      try {
        process = program.command(program.start(), values).redirectOutput(output.toFile()).start();
      } catch (IOException e) {
        ended = true;
        forget();
        close();
        throw cannotStart(e);
      }
    }
  }

  private InputException cannotStart(IOException fault) {
    String cause = String.valueOf(Objects.requireNonNullElse(fault.getCause(), fault).getMessage());
    return new InputException(
        program.file().toString(),
        program.line(),
        "cannot start '" + program.start().get(0) + "': " + cause.replaceFirst("error=\\d+, ", ""));
  }

  /** Tells that it has ended too soon. One with a stop command may leave its work to others. */
  Optional<String> failure() {
    if (process.isAlive() || (process.exitValue() == 0 && !program.stop().isEmpty())) {
      return Optional.empty();
    }
    return Optional.of(name + " has ended with status " + process.exitValue() + lastWords());
  }

  private String lastWords() {
    try (InputStream in = Files.newInputStream(output)) {
      in.skipNBytes(Math.max(0, Files.size(output) - TAIL));
      List<String> lines =
          new String(in.readNBytes(TAIL), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.isBlank())
              .toList();
      return lines.isEmpty() ? "" : ", after saying: " + Printable.of(lines.get(lines.size() - 1));
    } catch (IOException e) {
      return "";
    }
  }

  @Override
  public void close() {
    end();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException e) {
      // The process is ending already, which is what the hook was for.
    }
  }

  private synchronized void end() {
    if (ended) {
      return;
    }
    ended = true;
    // An interrupted tournament must still give its programs the time to go.
    boolean interrupted = Thread.interrupted();
    List<ProcessHandle> family =
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
    runStop();
    family.forEach(ProcessHandle::destroy);
    await(family);
    forget();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void runStop() {
    if (program.stop().isEmpty()) {
      return;
    }
    try {
      Process stop =
          program
              .command(program.stop(), values)
              .redirectOutput(ProcessBuilder.Redirect.appendTo(output.toFile()))
              .start();
      await(List.of(stop.toHandle()));
    } catch (IOException e) {
      news.accept(
          "warning: " + program.file() + ": cannot run its stop command: " + e.getMessage());
    }
  }

  /** Gives processes their time to end, and then kills them. */
  private static void await(List<ProcessHandle> processes) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(GRACE);
    while (processes.stream().anyMatch(ProcessHandle::isAlive) && System.nanoTime() - end < 0) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
    processes.forEach(ProcessHandle::destroyForcibly);
  }

  private void forget() {
    if (!keepsOutput && !output.toFile().delete()) {
      output.toFile().deleteOnExit();
    }
  }
}
