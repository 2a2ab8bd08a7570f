package org.pitchwork.ui.hardware;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pitchwork.calibration.fit.Chart;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;

/** A calibration's measurements as dots and its fits as lines, three charts to a row. */
final class ChartsDrawing extends Canvas {
  private static final int COLUMNS = 3;
  private static final int HEIGHT = 200;
  private static final List<Tone> TONES = List.of(Tone.ACCENT, Tone.WARNING);

  private final Desk desk;
  private final List<Chart> charts;

  ChartsDrawing(Composite parent, Desk desk, List<Chart> charts) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.desk = desk;
    this.charts = charts;
    Ui.name(this, "Fits");
    Ui.describe(this, () -> charts.stream().map(Chart::title).collect(Collectors.joining(", ")));
    addListener(SWT.Paint, event -> paint(event.gc));
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    return new Point(Math.max(10, widthHint), HEIGHT * ((charts.size() + COLUMNS - 1) / COLUMNS));
  }

  private void paint(GC gc) {
    gc.setAntialias(SWT.ON);
    int width = getSize().x / Math.min(COLUMNS, Math.max(1, charts.size()));
    for (int i = 0; i < charts.size(); i++) {
      int left = width * (i % COLUMNS);
      int top = HEIGHT * (i / COLUMNS);
      Chart chart = charts.get(i);
      gc.setFont(desk.look().bold());
      write(gc, Tone.TEXT, Ui.shorten(gc, chart.title(), width - 8), left, top + 10, 0);
      gc.setFont(desk.look().small());
      write(gc, Tone.MUTED, chart.up(), left, top + 27, 0);
      draw(gc, chart, new Rectangle(left + 32, top + 42, Math.max(10, width - 48), HEIGHT - 84));
    }
  }

  private void draw(GC gc, Chart chart, Rectangle area) {
    Look look = desk.look();
    Chart.Axis across = chart.axis(Vec2::x);
    Chart.Axis up = chart.axis(Vec2::y);
    int bottom = area.y + area.height;
    write(gc, Tone.MUTED, chart.across(), area.x + area.width / 2, bottom + 25, 0.5);
    across
        .ticks()
        .forEach(
            (value, label) -> {
              int x = area.x + across.points(value, area.width);
              write(gc, Tone.MUTED, label, x, bottom + 10, 0.5);
              gc.setForeground(look.color(Tone.LINE));
              gc.drawLine(x, area.y, x, bottom);
            });
    up.ticks()
        .forEach(
            (value, label) -> {
              int y = bottom - up.points(value, area.height);
              write(gc, Tone.MUTED, label, area.x - 4, y, 1);
              gc.setForeground(look.color(Tone.LINE));
              gc.drawLine(area.x, y, area.x + area.width, y);
            });
    for (int i = 0; i < chart.series().size(); i++) {
      Chart.Series series = chart.series().get(i);
      Tone tone = TONES.get(i % TONES.size());
      write(
          gc,
          tone,
          chart.series().size() > 1 ? series.name() : "",
          area.x + 4,
          area.y + 8 + 13 * i,
          0);
      gc.drawPolyline(
          series.line().stream()
              .flatMapToInt(
                  at ->
                      IntStream.of(
                          area.x + across.points(at.x(), area.width),
                          bottom - up.points(at.y(), area.height)))
              .toArray());
      gc.setBackground(look.color(tone));
      int size = series.dots().size() > 20 ? 3 : 6;
      for (Vec2 dot : series.dots()) {
        gc.fillOval(
            area.x + across.points(dot.x(), area.width) - size / 2,
            bottom - up.points(dot.y(), area.height) - size / 2,
            size,
            size);
      }
    }
  }

  /** The {@code anchor} is the share of the text that lies left of {@code x}. */
  private void write(GC gc, Tone tone, String text, int x, int middle, double anchor) {
    Point size = gc.stringExtent(text);
    gc.setForeground(desk.look().color(tone));
    gc.drawString(text, x - (int) (anchor * size.x), middle - size.y / 2, true);
  }
}
