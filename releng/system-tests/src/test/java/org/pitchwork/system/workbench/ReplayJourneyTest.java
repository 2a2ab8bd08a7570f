package org.pitchwork.system.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.screen.Sight;
import org.pitchwork.screen.Window;

class ReplayJourneyTest {
  @TempDir Path home;

  @Test
  void theFieldScoreAndPlotsFollowTheTimeCursor() throws IOException {
    try (var desktop = new Desktop(home);
        Window window = desktop.start("--replay", Logs.withOneGoal(home))) {
      window.read("Timeline", "of (29|30)\\.");
      Sight timeline = window.find("Timeline");
      int left = timeline.x() + 15;
      desktop
          .screen()
          .drag(
              1,
              left,
              timeline.centreY(),
              timeline.x() + timeline.width() - 20,
              timeline.centreY());
      window.read("Scoreboard", "^1:0");
      window.read("Field", "ball at 4\\.");

      window.click("Previous goal or foul");
      String before = window.read("Timeline", "^22\\.");
      window.read("Scoreboard", "^0:0");
      window.read("Field", "12 robots; ball at -?0.00, -?0.00");
      window.click("Step (F6)");
      window.await("one step", () -> !window.read("Timeline", "^22\\.").equals(before));
      window.click("Step back (Shift+F6)");
      window.read("Timeline", Pattern.quote(before));

      window.click("Speed", "4×", "Play");
      window.read("Scoreboard", "^1:0");
      window.read("Timeline", "^(\\S+) s of \\1 s");
      window.read("Plot", "ball speed +\\d");
      desktop.screen().click(left, timeline.centreY());
      window.read("Timeline", "^0\\.");
      window.read("Scoreboard", "^[0–]:[0–]");
      desktop.quit(window);
    }
  }
}
