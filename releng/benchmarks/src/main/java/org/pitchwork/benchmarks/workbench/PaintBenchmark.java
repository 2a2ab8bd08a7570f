package org.pitchwork.benchmarks.workbench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Locale;
import org.pitchwork.screen.Sight;

/**
 * Paints moments of a Division A match with the default layers, on a 1920x1080 screen. It counts
 * all CPU time of the UI thread and of the X server, which draws in software.
 */
public final class PaintBenchmark {
  private static final int MOMENTS = 5;
  private static final int FRAMES = 100;
  private static final double TARGET_MILLIS = 8;

  private PaintBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    var millis = new ArrayList<Double>();
    double server = 0;
    try (var stand = new Stand(1920, 1080, 5, "division = 'A'")) {
      stand.window.read("Field", "22 robots");
      stand.window.click("Play");
      stand.window.read("Scoreboard", "Running.*4:5[0-6]");
      stand.window.click("Play");
      stand.window.timePainting("Field", 3 * FRAMES);
      Sight timeline = stand.window.find("Timeline");
      for (int moment = 1; moment <= MOMENTS; moment++) {
        stand.screen.click(
            timeline.x() + timeline.width() * moment / (MOMENTS + 1), timeline.centreY());
        stand.window.timePainting("Field", 20);
        long before = stand.screen.cpuNanos();
        stand.window.timePainting("Field", FRAMES).forEach(nanos -> millis.add(nanos / 1e6));
        server += (stand.screen.cpuNanos() - before) / 1e6 / (FRAMES * MOMENTS);
      }
      Sight field = stand.window.find("Field");
      System.out.printf(
          Locale.ROOT,
          "22 robots on %d x %d points, %d frames%n",
          field.width(),
          field.height(),
          millis.size());
    }
    Collections.sort(millis);
    double mean = millis.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "UI thread: mean %.2f ms, median %.2f ms, p99 %.2f ms; X server: mean %.2f ms%n",
        mean,
        millis.get(millis.size() / 2),
        millis.get(millis.size() * 99 / 100),
        server);
    System.exit(mean + server < TARGET_MILLIS ? 0 : 1);
  }
}
