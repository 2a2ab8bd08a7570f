package org.pitchwork.system.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.screen.Sight;
import org.pitchwork.screen.Window;

class ReplayJourneyTest {
  private static final List<String> DAMAGED =
      List.of("workbench.properties", "layout-1.xmi", "breakpoints.properties");
  private static final String DAMAGE = "<cut off=\\u00";

  @TempDir Path home;

  @Test
  void despiteDamagedFilesItOpensAndTheFieldScoreAndPlotsFollowTheTimeCursor() throws IOException {
    try (var desktop = new Desktop(home);
        Window window = startWithDamagedFiles(desktop)) {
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
      pauseZoomAndExport(desktop, window);
      desktop.screen().click(left, timeline.centreY());
      window.read("Timeline", "^0\\.");
      window.read("Scoreboard", "^[0–]:[0–]");
      window.read("Plot", "^paused, 5.00 s up to 2[89]\\.");
      window.click("Pause the plots");
      window.read("Plot", "^5.00 s up to 5\\.");

      window.click("Trees");
      window.read("Tree", "Lineup");
      desktop.quit(window);
    }
    for (String name : DAMAGED) {
      assertThat(home.resolve("workbench/" + name + ".unread")).hasContent(DAMAGE);
    }
  }

  private Window startWithDamagedFiles(Desktop desktop) throws IOException {
    for (String name : DAMAGED) {
      Files.writeString(home.resolve("workbench").resolve(name), DAMAGE);
    }
    Files.writeString(
        Files.createDirectory(home.resolve("workbench/drafts")).resolve("a.draft"), DAMAGE);
    return desktop.start("--replay", Logs.withOneGoal(home));
  }

  private void pauseZoomAndExport(Desktop desktop, Window window) throws IOException {
    window.click("Pause the plots");
    window.read("Plot", "^paused, 10.00 s up to 31\\.");
    window.click("Show less time");
    window.read("Plot", "^paused, 5.00 s up to 2[89]\\.");

    Path csv = home.resolve("shot.csv");
    window.click("Export as CSV");
    desktop.screen().awaitDialog("Export as CSV");
    desktop.screen().key("ctrl+a");
    desktop.screen().type(csv.getFileName().toString());
    desktop.screen().key("Return");
    window.await("the file", () -> Files.exists(csv));
    List<String> rows = Files.readAllLines(csv);
    assertThat(rows.get(0)).isEqualTo("time (s),ball/speed (m/s),cycle time/total (ms)");
    assertThat(rows.subList(1, rows.size()))
        .anyMatch(row -> row.matches("24\\.\\d+,0(\\.0\\d*)?,.*"))
        .anyMatch(row -> row.matches("25\\.\\d+,[234]\\.\\d+,.*"));
  }
}
