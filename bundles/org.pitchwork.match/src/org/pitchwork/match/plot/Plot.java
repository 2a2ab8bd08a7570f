package org.pitchwork.match.plot;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.pitchwork.core.input.InputException;
import org.pitchwork.geometry.Rectangle;

/** Draws a trace as a strip of panels, each showing the trails of a few seconds. */
public final class Plot {
  public static final int MOST_PANELS = 120;

  /** Trails of more seconds than this get tangled. */
  private static final double PANEL_SECONDS = 5;

  private static final int USUAL_MOST_PANELS = 12;
  private static final double PIXELS_WIDE = 1500;

  private Plot() {}

  /** Writes an SVG file; {@code panels} may be 0 for as many as suit the length of the trace. */
  public static void write(Trace trace, int panels, Path file) {
    try {
      Files.writeString(file, svg(trace, panels));
    } catch (IOException e) {
      throw InputException.forFile(file, e);
    }
  }

  /** Returns what {@link #write} writes. */
  public static String svg(Trace trace, int panels) {
    double start = trace.isEmpty() ? 0 : trace.frames.get(0).time();
    double end = trace.isEmpty() ? 0 : trace.frames.get(trace.frames.size() - 1).time();
    int count =
        panels > 0
            ? panels
            : (int)
                Math.max(1, Math.min(USUAL_MOST_PANELS, Math.round((end - start) / PANEL_SECONDS)));
    int columns = count == 1 ? 1 : count <= 4 ? 2 : 3;
    Rectangle walls = trace.field.walls();
    double unit = walls.maxX() / 30;
    double width = 2 * walls.maxX() + unit;
    double height = 2 * walls.maxY() + 3.5 * unit;
    int rows = (count + columns - 1) / columns;
    var svg = new Markup();
    svg.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%s' height='%s' viewBox='0 0 %s %s'"
            + " font-family='sans-serif' stroke-linejoin='round' stroke-linecap='round'>",
        PIXELS_WIDE,
        Math.rint(PIXELS_WIDE * rows * height / (columns * width)),
        columns * width * Panel.SCALE,
        rows * height * Panel.SCALE);
    svg.add("<rect width='100%' height='100%' fill='#14181c'/>");
    for (int i = 0; i < count; i++) {
      double from = start + (end - start) * i / count;
      double to = i == count - 1 ? end : start + (end - start) * (i + 1) / count;
      int row = i / columns;
      List<Trace.Frame> frames =
          trace.frames.stream()
              .filter(frame -> frame.time() >= from && frame.time() <= to)
              .toList();
      List<Trace.Mark> marks =
          trace.marks.stream().filter(mark -> mark.time() >= from && mark.time() <= to).toList();
      svg.add(
          "<g transform='translate(%s %s)'>%s</g>",
          (i % columns + 0.5) * width * Panel.SCALE,
          ((row + 0.5) * height + 1.25 * unit) * Panel.SCALE,
          new Panel(trace.field, unit).draw(frames, marks, trace.origin));
    }
    return svg.add("</svg>").toString();
  }
}
