package org.pitchwork.system.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.geometry.Vec2;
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
        coach(desktop, window);
        window.click("Menu", "Light theme");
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
        goLiveWithABase(desktop, window, setup);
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
    window.miss("planner goal-bias error");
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

  private static void coach(Desktop desktop, Window window) {
    window.click("Robots", "Play");
    Sight list = window.find("Robot reports");
    desktop.screen().click(list.x() + 40, list.y() + 38);
    // Each of the first two is enabled only once the other has taken effect.
    window.click("Bench robot", "Let it play");
    window.find("Bench robot");
    window.click("Advantage");
    window.read("Advantage", "play on");
  }

  private static void goLiveWithABase(Desktop desktop, Window window, Path setup) {
    try (var base = new MobileBase(setup)) {
      sendTheBase(desktop, window, base);
      warnsWhileArmed(desktop, window);
    }
  }

  private static void sendTheBase(Desktop desktop, Window window, MobileBase base) {
    window.read("Field", "mobile base plays no match");
    window.click("Run", "Live");
    window.read("Field", "blue 0 at");
    window.click("Arm");
    window.read("Arm", "Armed");
    Sight field = window.find("Field");
    double pointsAMetre = field.height() / MobileBase.FLOOR;
    int x = field.centreX() + (int) Math.round(0.4 * pointsAMetre);
    desktop.screen().drag(3, x, field.centreY(), x + 50, field.centreY() - 50);
    window.await(
        "the base at its goal",
        () ->
            base.pose().position().distanceTo(new Vec2(0.4, 0)) < 0.03
                && Math.abs(base.pose().heading().radians() - Math.PI / 4) < 0.03);
    window.find("laser");
  }

  private static void warnsWhileArmed(Desktop desktop, Window window) {
    window.miss("Focus warning");
    desktop.screen().takeKeyboardAway();
    window.see("ARMED, Esc is off");
    window.click("Focus warning");
    window.miss("Focus warning");

    window.click("Menu", "Open setup…", "Stay armed");
    window.miss("Stay armed");
    window.read("Arm", "Armed");
    window.click("Menu", "Open setup…", "Disarm, and choose the file");
    desktop.screen().awaitDialog("Open setup");
    window.read("Arm", "^Arm$");
    desktop.screen().key("Escape");
    window.click("Arm");
    window.read("Arm", "Armed");
  }

  private static void closeView(Desktop desktop, Window window, String title) {
    Sight tab =
        window.find(
            "its tab", sight -> sight.type().equals("CTabItem") && sight.name().equals(title));
    desktop.screen().click(tab.x() + tab.width() - 9, tab.centreY());
    window.miss(title);
  }
}
