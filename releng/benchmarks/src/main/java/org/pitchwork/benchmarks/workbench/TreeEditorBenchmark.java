package org.pitchwork.benchmarks.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pitchwork.screen.Sight;

/**
 * Opens a tree of 10,000 leaves, or the file that is named, expands it, and pans over it at four
 * zooms. A frame counts all CPU time of the UI thread and of the X server, which draws in software.
 */
public final class TreeEditorBenchmark {
  private static final int PLACES = 4;
  private static final int FRAMES = 25;
  private static final double OPENING_SECONDS = 2;
  private static final double FRAME_MILLIS = 16;

  private TreeEditorBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path made = Files.createTempFile("big", ".xml");
    Files.writeString(
        made,
        "<root BTCPP_format=\"4\"><BehaviorTree ID=\"Main\">\n"
            + branch(4)
            + "</BehaviorTree></root>");
    boolean holds = true;
    try (var stand = new Stand(1920, 1080, 30, "")) {
      stand.window.read("Field", "12 robots");
      stand.window.click("Trees");
      stand.window.read("Tree", "Lineup");
      stand.window.click("Tree");
      stand.screen.key("ctrl+k");
      stand.window.find("Offers");
      stand.screen.type(
          (arguments.length > 0 ? Path.of(arguments[0]) : made).toAbsolutePath().toString());
      stand.window.find("the file", sight -> sight.text().matches("Open .*\\.xml.*"));
      holds &=
          time(stand, "open", "Return", "^\\d{3} shown")
                  + time(stand, "expand all", "asterisk", "^\\d{5} shown")
              < OPENING_SECONDS;
      stand.window.timePainting("Tree", 4 * FRAMES);
      for (int steps : new int[] {0, 2, 3, 8}) {
        IntStream.range(0, steps).forEach(step -> stand.screen.key("minus"));
        holds &= pan(stand) < FRAME_MILLIS;
      }
    } finally {
      Files.delete(made);
    }
    System.exit(holds ? 0 : 1);
  }

  /** Returns the seconds from a key to the sight of its result, which includes asking for that. */
  private static double time(Stand stand, String what, String key, String result) {
    long cpu = cpuNanos(stand);
    long start = System.nanoTime();
    stand.screen.key(key);
    stand.window.await(
        what,
        () ->
            stand.window.sights().stream()
                .anyMatch(
                    sight -> sight.name().equals("Tree") && sight.text().matches(result + ".*")));
    stand.window.timePainting("Tree", 1);
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.printf(
        Locale.ROOT,
        "%s: %.2f s, and %.2f s of CPU on all threads%n",
        what,
        seconds,
        (cpuNanos(stand) - cpu) / 1e9);
    return seconds;
  }

  private static double pan(Stand stand) {
    Sight canvas = stand.window.find("Tree");
    var millis = new ArrayList<Double>();
    double server = 0;
    for (int place = 0; place < PLACES; place++) {
      stand.screen.drag(2, canvas.centreX(), canvas.centreY(), canvas.centreX(), canvas.y() + 20);
      stand.window.timePainting("Tree", 2);
      long before = stand.screen.cpuNanos();
      stand.window.timePainting("Tree", FRAMES).forEach(nanos -> millis.add(nanos / 1e6));
      server += (stand.screen.cpuNanos() - before) / 1e6 / (FRAMES * PLACES);
    }
    Collections.sort(millis);
    double mean = millis.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    long nodes = stand.window.find("Tree").text().chars().filter(letter -> letter == ';').count();
    System.out.printf(
        Locale.ROOT,
        "%d x %d points, %d nodes or more: UI thread mean %.1f ms, p99 %.1f ms; X server mean %.1f"
            + " ms%n",
        canvas.width(),
        canvas.height(),
        nodes,
        mean,
        millis.get(millis.size() * 99 / 100 - 1),
        server);
    return mean + server;
  }

  private static long cpuNanos(Stand stand) {
    ProcessHandle process = stand.window.process().toHandle();
    return Stream.concat(Stream.of(process), process.descendants())
        .mapToLong(each -> each.info().totalCpuDuration().orElseThrow().toNanos())
        .sum();
  }

  private static String branch(int levels) {
    return levels == 0
        ? "<Sleep name=\"leaf\" msec=\"10\"/>\n"
        : "<Sequence>\n" + branch(levels - 1).repeat(10) + "</Sequence>\n";
  }
}
