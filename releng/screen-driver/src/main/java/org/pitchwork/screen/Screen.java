package org.pitchwork.screen;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A virtual X display with a mouse and a keyboard. */
public final class Screen implements AutoCloseable {
  private final Process server;
  private final String display;

  public Screen(int width, int height) {
    try {
      server =
          new ProcessBuilder(
                  "Xvfb",
                  "-displayfd",
                  "1",
                  "-nolisten",
                  "tcp",
                  "-noreset",
                  "-dpi",
                  "96",
                  "-screen",
                  "0",
                  width + "x" + height + "x24")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      display = ":" + Objects.requireNonNull(server.inputReader().readLine(), "Xvfb did not start");
    } catch (IOException e) {
      throw new UncheckedIOException("needs Xvfb; on Debian: sudo apt-get install xvfb", e);
    }
  }

  /** Returns the value for DISPLAY. */
  public String display() {
    return display;
  }

  /** Returns the CPU time that the X server has used. */
  public long cpuNanos() {
    return server.info().totalCpuDuration().orElseThrow().toNanos();
  }

  /** Runs xdotool, as in {@code input("keydown", "w")}. */
  public void input(Object... words) {
    run("xdotool", words);
  }

  /** Presses and releases keys, as in {@code key("ctrl+a", "Return")}. */
  public void key(String... keys) {
    input(Stream.concat(Stream.of("key"), Stream.of(keys)).toArray());
  }

  public void type(String text) {
    input("type", "--", text);
  }

  public void click(int x, int y) {
    // Not "click", which ends with a pause.
    input("mousemove", x, y, "mousedown", 1, "mouseup", 1);
  }

  /** Drags with a mouse button, 1 being the left. */
  public void drag(int button, int fromX, int fromY, int toX, int toY) {
    input(
        "mousemove",
        fromX,
        fromY,
        "mousedown",
        button,
        "mousemove",
        (fromX + toX) / 2,
        (fromY + toY) / 2,
        "mousemove",
        toX,
        toY,
        "mouseup",
        button);
  }

  /** Waits for the system's file dialog of that title, and gives it the keyboard. */
  public void awaitDialog(String title) {
    run(
        "timeout",
        120,
        "xdotool",
        "search",
        "--sync",
        "--onlyvisible",
        "--name",
        "^" + title + "$",
        "windowfocus",
        "--sync");
  }

  /** Takes the keyboard from every window, as another program would. */
  public void takeKeyboardAway() {
    input("windowfocus", 0);
  }

  @Override
  public void close() {
    server.destroy();
  }

  private void run(String program, Object... words) {
    var builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(program), Stream.of(words)).map(String::valueOf).toList());
    builder.environment().put("DISPLAY", display);
    try {
      Process process = builder.redirectErrorStream(true).start();
      String output = process.inputReader().lines().collect(Collectors.joining("\n"));
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(builder.command() + " failed: " + output);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("needs " + program, e);
    }
  }
}
