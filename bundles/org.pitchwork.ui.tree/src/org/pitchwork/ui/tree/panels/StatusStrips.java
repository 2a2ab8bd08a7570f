package org.pitchwork.ui.tree.panels;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.pitchwork.tree.Status;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.History;
import org.pitchwork.ui.session.TimeCursor;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.tree.model.debug.Past;
import org.pitchwork.ui.tree.model.diagram.Ink;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.files.Spot;
import org.pitchwork.ui.tree.studio.Studio;

/** A strip for each node. A click moves the time cursor; the wheel scrolls, and with Ctrl zooms. */
final class StatusStrips extends Canvas {
  private static final int NAMES = 170;
  private static final int ROW = 16;
  private static final int AXIS = 16;

  private final Studio studio;
  private final TimeCursor cursor;
  private final Past past;
  private List<Item> items = List.of();
  private List<List<Past.Span>> spans = List.of();
  private Optional<Spot> followed = Optional.empty();
  private List<Object> shownFor = List.of();
  private int firstRow;
  private double from;
  private double length = 8;

  StatusStrips(Composite parent, Studio studio) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.studio = studio;
    cursor = studio.desk.session().cursor();
    past = new Past(studio.desk.session(), studio.debugger);
    Ui.name(this, "Status strips");
    Ui.describe(this, this::words);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MouseDown, this::point);
    addListener(SWT.MouseMove, this::point);
    addListener(
        SWT.MouseVerticalWheel,
        event -> {
          if ((event.stateMask & SWT.MOD1) != 0) {
            length = Math.max(0.25, Math.min(History.LENGTH, length * Math.pow(0.92, event.count)));
          } else {
            firstRow -= event.count;
          }
          refresh();
        });
    studio.desk.onTick(this, this::refresh);
  }

  private void point(Event event) {
    boolean pressed = event.type == SWT.MouseDown;
    int row = Math.floorDiv(event.y - AXIS, ROW);
    if (event.x >= NAMES && (pressed || (event.stateMask & SWT.BUTTON1) != 0)) {
      cursor.seek(from + length * (event.x - NAMES) / Math.max(1, getSize().x - NAMES));
    } else if (pressed && row >= 0 && row < items.size()) {
      studio.editor.select(List.of(items.get(row)));
    }
    refresh();
  }

  private void refresh() {
    List<Item> all = studio.editor.diagram().items().stream().skip(1).toList();
    int rows = Math.max(1, (getSize().y - AXIS) / ROW);
    Optional<Item> current = studio.editor.current();
    int selected = current.map(all::indexOf).orElse(-1);
    if (!current.map(Item::spot).equals(followed)
        && selected >= 0
        && (selected < firstRow || selected >= firstRow + rows)) {
      firstRow = selected;
    }
    followed = current.map(Item::spot);
    firstRow = Math.max(0, Math.min(firstRow, all.size() - rows));
    double time = cursor.time();
    if (cursor.isFollowing() || time < from || time > from + length) {
      from = Math.max(cursor.firstTime(), time - length * (cursor.isFollowing() ? 0.98 : 0.5));
    }
    items = all.subList(firstRow, Math.min(all.size(), firstRow + rows));
    List<Object> now =
        List.of(
            items,
            followed,
            from,
            length,
            time,
            cursor.history().latest().time(),
            studio.debugger.robot());
    if (!now.equals(shownFor)) {
      shownFor = now;
      spans = past.spans(items.stream().map(Item::spot).toList(), from, from + length);
      redraw();
    }
  }

  private void paint(GC gc) {
    Look look = studio.desk.look();
    gc.setFont(look.small());
    int x = 8;
    for (Status status : List.of(Status.RUNNING, Status.SUCCESS, Status.FAILURE)) {
      gc.setForeground(Look.rgb(Ink.of(status).rgb(look.isDark())));
      gc.drawString(Words.lower(status), x, 1, true);
      x += gc.stringExtent(Words.lower(status)).x + 8;
    }
    gc.setForeground(look.color(Tone.MUTED));
    for (int quarter = 0; quarter < 4; quarter++) {
      double time = from + length * quarter / 4;
      gc.drawString("|" + Words.fixed(time, 2) + " s", pixel(time), 1, true);
    }
    for (int row = 0; row < items.size(); row++) {
      Item item = items.get(row);
      int y = AXIS + row * ROW;
      gc.setBackground(
          look.color(followed.equals(Optional.of(item.spot())) ? Tone.SELECTION : Tone.RAISED));
      gc.fillRectangle(0, y, getSize().x, ROW - 1);
      int indent = Math.min(8 * item.depth(), NAMES / 2);
      gc.setForeground(look.color(Tone.TEXT));
      gc.drawString(Ui.shorten(gc, item.toString(), NAMES - indent - 4), indent, y + 1, true);
      for (Past.Span span : spans.get(row)) {
        gc.setBackground(Look.rgb(Ink.of(span.status()).rgb(look.isDark())));
        int height = span.status() == Status.RUNNING ? 5 : span.status() == Status.SKIPPED ? 2 : 11;
        gc.fillRectangle(
            pixel(span.from()),
            y + (ROW - 1 - height) / 2,
            Math.max(2, pixel(span.to()) - pixel(span.from())),
            height);
      }
    }
    gc.setBackground(look.color(Tone.ACCENT));
    gc.fillRectangle(pixel(cursor.time()), 0, 2, getSize().y);
  }

  private int pixel(double time) {
    return NAMES + (int) ((time - from) / length * (getSize().x - NAMES));
  }

  private String words() {
    return IntStream.range(0, items.size())
        .mapToObj(
            row ->
                items.get(row)
                    + ": "
                    + spans.get(row).stream()
                        .limit(10)
                        .map(span -> Words.lower(span.status()))
                        .collect(Collectors.joining(", ")))
        .collect(Collectors.joining("; "));
  }
}
