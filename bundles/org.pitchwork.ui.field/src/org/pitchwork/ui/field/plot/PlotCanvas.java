package org.pitchwork.ui.field.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Quantity;
import org.pitchwork.ui.session.Snapshot;
import org.pitchwork.ui.session.Words;

/**
 * Plots over one time axis, with a lane for each unit. Scroll to zoom, drag to pan, click to seek.
 */
final class PlotCanvas extends Canvas {
  private static final int LEFT = 46;
  private static final int BOTTOM = 18;
  private static final int LEGEND = 19;
  private static final long FRAME_NANOS = 50_000_000;

  /** For the light theme and the dark; told apart also without red-green vision. */
  private static final int[][] COLOURS = {
    {0x4A55D2, 0x8F9BFF},
    {0xC76A00, 0xFFB454},
    {0x00897B, 0x4DD0C0},
    {0xC2388A, 0xFF8AC8},
    {0x6B7A00, 0xC5DA5A},
    {0x0277BD, 0x6CC7FF}
  };

  private final Desk desk;
  private final TimeFrame frame;
  private final Supplier<List<Quantity>> plotted;
  private List<Object> painted = List.of();
  private long paintedAt = System.nanoTime();
  private final List<String> legends = new ArrayList<>();
  private int grip;
  private boolean dragged;

  PlotCanvas(Composite parent, Desk desk, TimeFrame frame, Supplier<List<Quantity>> plotted) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.desk = desk;
    this.frame = frame;
    this.plotted = plotted;
    Ui.name(this, "Plot");
    Ui.describe(
        this,
        () ->
            (frame.isPaused() ? "paused, " : "")
                + Words.fixed(frame.length(), 2)
                + " s up to "
                + Words.fixed(frame.end(), 2)
                + "; "
                + String.join("; ", legends));
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(
        SWT.MouseWheel,
        event -> frame.zoom(Math.pow(0.8, Math.signum(event.count)), timeAt(event.x)));
    List.of(SWT.MouseDown, SWT.MouseMove, SWT.MouseUp)
        .forEach(type -> addListener(type, this::handle));
    desk.onFrame(this, this::follow);
  }

  private void follow() {
    if (System.nanoTime() - paintedAt >= FRAME_NANOS) {
      paintedAt = System.nanoTime();
      List<Object> now =
          List.of(
              frame.end(),
              frame.length(),
              desk.session().cursor().shown().time(),
              desk.session().watch().team(),
              desk.session().cursor().history().latest().time(),
              plotted.get().stream().map(Quantity::name).toList());
      if (!now.equals(painted)) {
        painted = now;
        redraw();
      }
    }
  }

  private void handle(Event event) {
    if (event.type == SWT.MouseDown) {
      grip = event.x;
      dragged = false;
    } else if (event.type == SWT.MouseUp && !dragged) {
      desk.session().cursor().seek(timeAt(event.x));
    } else if ((event.stateMask & SWT.BUTTON1) != 0 && (dragged || Math.abs(event.x - grip) > 3)) {
      dragged = true;
      frame.pan(timeAt(grip) - timeAt(event.x));
      grip = event.x;
    }
  }

  private int width() {
    return Math.max(1, getSize().x - LEFT - 8);
  }

  private double timeAt(int x) {
    return frame.start() + frame.length() * (x - LEFT) / width();
  }

  private void paint(GC gc) {
    Look look = desk.look();
    gc.setFont(look.small());
    gc.setForeground(look.color(Tone.MUTED));
    legends.clear();
    Map<String, List<Curve>> lanes = lanes();
    if (lanes.isEmpty()) {
      gc.drawString("Check values at the left to plot them.", LEFT, 12, true);
      return;
    }
    var time = new Axis(frame.start(), frame.end(), Axis.roundStep(frame.length() * 70 / width()));
    int bottom = getSize().y - BOTTOM;
    for (double tick : time.ticks()) {
      String label = time.label(tick) + " s";
      int extent = gc.stringExtent(label).x;
      gc.drawString(
          label,
          Math.min(getSize().x - extent, LEFT + (int) (width() * time.share(tick)) - extent / 2),
          bottom + 4,
          true);
    }
    double now = desk.session().cursor().shown().time();
    int height = bottom / lanes.size();
    int top = 0;
    for (List<Curve> lane : lanes.values()) {
      paintLane(
          gc,
          lane,
          new Rectangle(LEFT, top + LEGEND, width(), Math.max(4, height - LEGEND - 2)),
          time,
          now);
      top += height;
    }

    if (!desk.session().cursor().isFollowing() && now >= time.low()) {
      int x = LEFT + (int) (width() * time.share(now));
      gc.setForeground(look.color(Tone.TEXT));
      gc.drawLine(x, LEGEND, x, bottom);
    }
  }

  private Map<String, List<Curve>> lanes() {
    List<Snapshot> snapshots = frame.inside();
    var lanes = new LinkedHashMap<String, List<Curve>>();
    int index = 0;
    for (Quantity quantity : plotted.get()) {
      Color colour = Look.rgb(COLOURS[index++ % COLOURS.length][desk.isDark() ? 1 : 0]);
      lanes
          .computeIfAbsent(quantity.unit(), unit -> new ArrayList<>())
          .add(new Curve(quantity, colour, snapshots, desk.session().watch().team()));
    }
    return lanes;
  }

  private void paintLane(GC gc, List<Curve> lane, Rectangle area, Axis time, double now) {
    var range = new DoubleSummaryStatistics();
    lane.forEach(curve -> range.combine(curve.range));
    Axis axis = Axis.around(range.getMin(), range.getMax(), area.height / 22);
    gc.setAntialias(SWT.OFF);
    for (double tick : axis.ticks()) {
      int y = area.y + (int) Math.round(area.height * (1 - axis.share(tick)));
      gc.setForeground(desk.look().color(Tone.LINE));
      gc.drawLine(area.x, y, area.x + area.width, y);
      Point size = gc.stringExtent(axis.label(tick));
      gc.setForeground(desk.look().color(Tone.MUTED));
      gc.drawString(axis.label(tick), area.x - size.x - 6, y - size.y / 2, true);
    }
    gc.setAntialias(SWT.ON);
    int x = area.x;
    for (Curve curve : lane) {
      curve.paint(gc, area, time, axis);
      legends.add(curve.legend(now, axis));
      gc.drawString(curve.legend(now, axis), x, area.y - LEGEND + 4, true);
      // Room by the name alone, so that changing digits do not shake the legend.
      x += gc.stringExtent(curve.quantity.name() + curve.quantity.unit()).x + 66;
    }
  }
}
