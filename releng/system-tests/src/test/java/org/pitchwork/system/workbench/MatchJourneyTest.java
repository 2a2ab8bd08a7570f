package org.pitchwork.system.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.screen.Sight;
import org.pitchwork.screen.Window;

class MatchJourneyTest {
  @TempDir Path home;

  @Test
  void aMatchIsPlayedItsPlannerIsSwappedAndTheChangesOutlastARestart() throws IOException {
    Path setup =
        Files.writeString(home.resolve("setup.toml"), "# Our team\n[planner]  # was slow in May\n");
    try (var desktop = new Desktop(home)) {
      try (Window window = desktop.start()) {
        play(window);
        swapThePlanner(window);
        stopFromATextField(desktop, window);
        dragTheBall(desktop, window);
        window.click("Robots", "Menu", "Light theme");
        closeView(desktop, window, "Layers");
        desktop.quit(window);
      }
      assertThat(setup)
          .content()
          .contains(
              "# Our team\n[planner]  # was slow in May\n", "use = \"rrt\"", "goal-bias = 0.25");

      try (Window window = desktop.start()) {
        window.read("planner status", "^rrt");
        window.click("planner settings");
        window.read("planner goal-bias", "^0.25$");
        assertThat(window.sights()).noneMatch(sight -> sight.name().equals("Layers"));
        window.click("Menu");
        window.find("Dark theme");
        window.click("Reset layout");
        window.find("Layers");
        desktop.quit(window);
      }
    }
  }

  private static void play(Window window) {
    String lineUp = window.read("Field", "12 robots");
    window.click("Play");
    window.read("Scoreboard", "Running, First half");
    assertThat(window.read("Field", "12 robots")).isNotEqualTo(lineUp);
    window.read("Plot", "ball speed +\\d");
  }

  private static void swapThePlanner(Window window) {
    window.click("planner plugin", "rrt");
    window.read("planner status", "^rrt: works");
    window.click("planner settings");
    window.enter("planner goal-bias", "7");
    window.read("planner goal-bias error", "from 0 to 0.95");
    window.enter("planner goal-bias", "0,25");
    window.await(
        "the error to go",
        () -> window.sights().stream().noneMatch(sight -> sight.name().endsWith("error")));
  }

  private static void stopFromATextField(Desktop desktop, Window window) {
    desktop.screen().key("Escape");
    window.read("Field", "^Emergency stop");
    window.click("Release");
    window.read("Field", "^; 12 robots");
  }

  /** A new match has the ball on the centre spot, in the middle of the view. */
  private static void dragTheBall(Desktop desktop, Window window) {
    window.click("Run", "New simulated match");
    window.read("Scoreboard", "Before first half");
    Sight field = window.find("Field");
    desktop
        .screen()
        .drag(
            1,
            field.centreX(),
            field.centreY(),
            field.centreX(),
            field.centreY() - field.height() / 4);
    window.read("Field", "ball at -?0\\.0\\d, 1\\.[5-9]");
  }

  private static void closeView(Desktop desktop, Window window, String title) {
    Sight tab =
        window.find(
            "its tab", sight -> sight.type().equals("CTabItem") && sight.name().equals(title));
    desktop.screen().click(tab.x() + tab.width() - 9, tab.centreY());
    window.await(
        "the view to close",
        () -> window.sights().stream().noneMatch(sight -> sight.name().equals(title)));
  }
}
