package org.pitchwork.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.condition.OS;

/** Starts the built product as a user would. A start costs a second or two, so use few. */
public final class Product implements AutoCloseable {
  public static final Path ROOT = Path.of(System.getProperty("pitchwork.root"));

  /** Only ends a hang; nothing is judged by it. */
  private static final int MOST_SECONDS = 400;

  /** What a finished command left. */
  public record Result(int exit, String out, String err) {}

  private final Path out;
  private final Path err;
  private final Process process;

  private Product(String script, Map<String, String> environment, Path folder, Object... arguments)
      throws IOException {
    var command = new ArrayList<>(List.of(script));
    if (OS.LINUX.isCurrentOs()) {
      // A test run that was started in the background would pass on that SIGINT is ignored.
      command.addAll(0, List.of("env", "--default-signal=INT"));
    }
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    out = Files.createTempFile("pitchwork", ".out");
    err = Files.createTempFile("pitchwork", ".err");
    var builder = new ProcessBuilder(command);
    // A test's runs must not push the user's own recordings out of their folder.
    builder
        .environment()
        .put(
            "PITCHWORK_RECORDINGS",
            ROOT.resolve("releng/system-tests/target/recordings").toString());
    builder.environment().putAll(environment);
    process =
        builder
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
  }

  /** Runs a command to its end, in the given working folder. */
  public static Result run(Path folder, Object... arguments) {
    try (Product product = start(folder, arguments)) {
      return product.await();
    }
  }

  /** Starts a command, which {@link #close} kills if it still runs. */
  public static Product start(Path folder, Object... arguments) {
    return startScript(System.getProperty("pitchwork.command"), Map.of(), folder, arguments);
  }

  /** Starts another script than the built product's, such as that of an unpacked archive. */
  public static Product startScript(
      String script, Map<String, String> environment, Path folder, Object... arguments) {
    try {
      return new Product(script, environment, folder, arguments);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Process process() {
    return process;
  }

  /** Returns what it has written to stderr so far. */
  public String err() {
    return read(err);
  }

  public Result await() {
    try {
      if (!process.waitFor(MOST_SECONDS, TimeUnit.SECONDS)) {
        throw new AssertionError("the product hangs: " + err());
      }
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
    return new Result(process.exitValue(), read(out), err());
  }

  @Override
  public void close() {
    process.destroyForcibly();
    out.toFile().delete();
    err.toFile().delete();
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
