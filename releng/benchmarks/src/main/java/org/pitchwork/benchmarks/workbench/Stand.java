package org.pitchwork.benchmarks.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.pitchwork.screen.Screen;
import org.pitchwork.screen.Window;

/** The built workbench on a screen of its own, with a fresh user's folder. */
final class Stand implements AutoCloseable {
  final Screen screen;
  final Window window;
  private final Path home = Files.createTempDirectory("pitchwork-bench");

  Stand(int width, int height, int framesASecond, String setup) throws IOException {
    System.getProperties()
        .putIfAbsent(
            "pitchwork.command",
            System.getProperty("pitchwork.root") + "/releng/scripts/built-product");
    Files.writeString(home.resolve("setup.toml"), setup);
    Files.writeString(
        Files.createDirectory(home.resolve("workbench")).resolve("workbench.properties"),
        String.join(
            "\n", "frames-a-second=" + framesASecond, "width=" + width, "height=" + height));
    screen = new Screen(width, height);
    window = new Window(screen, home, "");
  }

  @Override
  public void close() throws IOException {
    window.close();
    screen.close();
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
