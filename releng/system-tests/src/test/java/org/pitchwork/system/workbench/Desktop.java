package org.pitchwork.system.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pitchwork.screen.Screen;
import org.pitchwork.screen.Window;

/** A small screen and a user's folder, on which a journey starts the real workbench. */
public final class Desktop implements AutoCloseable {
  private final Screen screen = new Screen(1366, 768);
  private final Path home;

  public Desktop(Path home) throws IOException {
    this.home = home;
    // Painting less often leaves the processor to the match.
    Files.writeString(
        Files.createDirectories(home.resolve("workbench")).resolve("workbench.properties"),
        "frames-a-second=15\n");
  }

  public Screen screen() {
    return screen;
  }

  public Window start(Object... arguments) {
    // A journey ends before the optimising compiler would pay.
    return new Window(screen, home, "-XX:TieredStopAtLevel=1", arguments);
  }

  /** Quits, after checking that nothing has failed unseen. */
  public void quit(Window window) {
    window.click("Match", "Log");
    window.find("Log entries");
    assertThat(window.sights()).noneMatch(sight -> sight.text().contains("please report"));
    assertThat(window.quit()).isZero();
    assertThat(window.errors()).doesNotContain("Exception");
    assertThat(home.resolve("workspace")).as("Eclipse's own folder").doesNotExist();
  }

  @Override
  public void close() {
    screen.close();
  }
}
