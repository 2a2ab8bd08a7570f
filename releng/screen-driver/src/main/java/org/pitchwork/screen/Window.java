package org.pitchwork.screen;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A running workbench. Methods that look for something wait until it is there. */
public final class Window implements AutoCloseable {
  /** Only ends a hang; nothing is judged by it. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private static final long POLL_NANOS = 30_000_000;

  private final Screen screen;
  private final Path errors;
  private final Process process;
  private final PrintWriter questions;
  private final BufferedReader answers;

  /**
   * Starts the program in the system property {@code pitchwork.command} with {@code workbench}.
   *
   * @param home its working folder, and where it keeps the user's files
   */
  public Window(Screen screen, Path home, String javaOptions, Object... arguments) {
    this.screen = screen;
    errors = home.resolve("stderr.txt");
    var command = new ArrayList<>(List.of(System.getProperty("pitchwork.command"), "workbench"));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    var builder =
        new ProcessBuilder(command).directory(home.toFile()).redirectError(errors.toFile());
    Map<String, String> environment = builder.environment();
    environment.putAll(
        Map.of(
            "DISPLAY",
            screen.display(),
            "GDK_BACKEND",
            "x11",
            "NO_AT_BRIDGE",
            "1",
            "GSETTINGS_BACKEND",
            "memory",
            "PITCHWORK_HOME",
            home.toString(),
            "PITCHWORK_RECORDINGS",
            home.resolve("recordings").toString()));
    try {
      environment.merge(
          "PITCHWORK_JAVA_OPTS",
          javaOptions + " -javaagent:" + packProbe(home),
          (given, agent) -> given + " " + agent);
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    questions = new PrintWriter(process.getOutputStream(), true, StandardCharsets.UTF_8);
    answers = process.inputReader(StandardCharsets.UTF_8);
  }

  public Process process() {
    return process;
  }

  /** Returns all that is visible now, without waiting. */
  public List<Sight> sights() {
    return ask("list").stream().map(Sight::parse).toList();
  }

  /** Returns the last enabled thing of that name; a menu or dialog comes after what it covers. */
  public Sight find(String name) {
    return find("'" + name + "'", sight -> sight.enabled() && sight.name().equals(name));
  }

  /** Returns the last thing that passes a test, once it has stopped moving. */
  public Sight find(String what, Predicate<Sight> test) {
    // A tool tip under the pointer would swallow the click that follows.
    screen.input("mousemove", 2, 2);
    return lookFor(what, test, true);
  }

  /** Waits until nothing has that name. */
  public void miss(String name) {
    await(
        "'" + name + "' to go",
        () -> sights().stream().noneMatch(sight -> sight.name().equals(name)));
  }

  private Sight lookFor(String what, Predicate<Sight> test, boolean atRest) {
    var found = new AtomicReference<Optional<Sight>>(Optional.empty());
    await(
        what,
        () -> {
          Optional<Sight> now = sights().stream().filter(test).reduce((first, second) -> second);
          Optional<Sight> before = found.getAndSet(now);
          return now.isPresent()
              && (!atRest
                  || before
                      .filter(
                          old ->
                              old.centreX() == now.get().centreX()
                                  && old.centreY() == now.get().centreY())
                      .isPresent());
        });
    return Objects.requireNonNull(found.get()).orElseThrow();
  }

  /** Returns the text of the thing of that name, once it holds a match of a regular expression. */
  public String read(String name, String pattern) {
    Predicate<String> matches = Pattern.compile(pattern).asPredicate();
    return lookFor(
            "'" + name + "' with /" + pattern + "/",
            sight -> sight.name().equals(name) && matches.test(sight.text()),
            false)
        .text();
  }

  /** Returns the text of anything that holds these words. */
  public String see(String words) {
    return lookFor("'" + words + "'", sight -> sight.text().contains(words), false).text();
  }

  /** Clicks things one after the other, such as a menu and its item. */
  public void click(String... names) {
    for (String name : names) {
      click(find(name));
    }
  }

  public void click(Sight sight) {
    screen.click(sight.centreX(), sight.centreY());
  }

  /** Replaces the text of a field, and presses Enter. */
  public void enter(String name, String text) {
    click(name);
    screen.key("ctrl+a");
    screen.type(text);
    screen.key("Return");
  }

  /** Waits for a condition, or fails with all that is on the screen. */
  public void await(String what, BooleanSupplier condition) {
    long end =
        System.nanoTime()
            + Long.getLong("pitchwork.patience", PATIENCE.toSeconds()) * 1_000_000_000;
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > end) {
        throw new AssertionError(
            "waited in vain for "
                + what
                + "; the window shows:\n"
                + sights().stream()
                    .map(
                        sight ->
                            sight.name()
                                + (sight.text().equals(sight.name()) ? "" : "=" + sight.text()))
                    .filter(words -> words.matches(".*=.+"))
                    .collect(Collectors.joining("; "))
                + "\n"
                + errors());
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  /**
   * Paints a control again and again, and returns the UI thread's CPU nanoseconds for each frame.
   */
  public List<Long> timePainting(String name, int frames) {
    return ask("paint\t" + name + "\t" + frames).stream().map(Long::valueOf).toList();
  }

  /** Returns what is alive. Resources are tracked from the first call on. */
  public Census census() {
    List<String> lines = ask("resources");
    return new Census(
        Long.parseLong(lines.get(0)), Long.parseLong(lines.get(1)), lines.subList(2, lines.size()));
  }

  /** Returns what it has written to stderr so far. */
  public String errors() {
    try {
      return Files.readString(errors);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Quits as a user would, and returns the exit code. */
  public int quit() {
    click("Menu", "Quit");
    return process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join().exitValue();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private List<String> ask(String question) {
    questions.println(question);
    return CompletableFuture.supplyAsync(
            () -> {
              var lines = new ArrayList<String>();
              if (answers.lines().peek(lines::add).noneMatch("."::equals)) {
                throw new AssertionError("the workbench has ended: " + errors());
              }
              return lines.subList(0, lines.size() - 1);
            })
        .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
        .join();
  }

  private static Path packProbe(Path folder) throws IOException {
    Path jar = folder.resolve("probe.jar");
    var manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("Premain-Class", Probe.class.getName());
    try (var out = new JarOutputStream(Files.newOutputStream(jar), manifest);
        InputStream in = Probe.class.getResourceAsStream("Probe.class")) {
      out.putNextEntry(new JarEntry(Probe.class.getName().replace('.', '/') + ".class"));
      in.transferTo(out);
    }
    return jar;
  }
}
