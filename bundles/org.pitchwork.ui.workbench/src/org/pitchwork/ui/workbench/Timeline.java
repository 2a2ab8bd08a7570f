package org.pitchwork.ui.workbench;

import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Marker;
import org.pitchwork.ui.session.TimeCursor;
import org.pitchwork.ui.session.Words;

/** The past that can be shown, with its goals and fouls. Dragging on it moves the time cursor. */
final class Timeline extends Canvas {
  private static final int MARGIN = 12;
  private static final int WORDS = 110;

  private final TimeCursor cursor;
  private final Look look;
  private String painted = "";

  Timeline(Composite parent, Desk desk) {
    super(parent, SWT.DOUBLE_BUFFERED);
    cursor = desk.session().cursor();
    look = desk.look();
    Ui.name(this, "Timeline");
    Ui.describe(
        this,
        () ->
            Words.fixed(cursor.shown().time(), 3)
                + " s of "
                + Words.fixed(cursor.lastTime(), 3)
                + " s");
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MouseDown, event -> cursor.seek(timeAt(event.x)));
    addListener(SWT.MouseUp, event -> cursor.seek(timeAt(event.x)));
    addListener(SWT.MouseMove, this::pointAt);
    addListener(
        SWT.MouseWheel,
        event -> {
          // A touch pad also sends turns of no lines.
          if (event.count != 0) {
            cursor.step(event.count < 0);
          }
        });
    desk.onFrame(
        this,
        () -> {
          String now = words() + xOf(cursor.time()) + " " + (int) (cursor.lastTime() * 5);
          if (!now.equals(painted)) {
            painted = now;
            redraw();
          }
        });
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    return new Point(widthHint, 26);
  }

  private void pointAt(Event event) {
    if ((event.stateMask & SWT.BUTTON1) != 0) {
      cursor.seek(timeAt(event.x));
    }
    setToolTipText(
        cursor.markers().stream()
            .filter(marker -> Math.abs(xOf(marker.time()) - event.x) < 5)
            .map(marker -> marker.words() + " at " + Words.clock(marker.time()))
            .collect(Collectors.joining("\n")));
  }

  private String words() {
    if (cursor.isLoading()) {
      return "Seeking…";
    }
    String now = Words.clock(cursor.time()) + "." + (int) (Math.abs(cursor.time()) * 10 % 10);
    return cursor.isFollowing() ? now : now + " / " + Words.clock(cursor.lastTime());
  }

  private int length() {
    return Math.max(1, getSize().x - 2 * MARGIN - WORDS);
  }

  private double timeAt(int x) {
    return cursor.firstTime() + (cursor.lastTime() - cursor.firstTime()) * (x - MARGIN) / length();
  }

  private int xOf(double time) {
    double span = cursor.lastTime() - cursor.firstTime();
    double share = span > 0 ? (time - cursor.firstTime()) / span : 1;
    return MARGIN + (int) Math.round(length() * Math.max(0, Math.min(1, share)));
  }

  private void paint(GC gc) {
    int middle = getSize().y / 2;
    int at = cursor.isFollowing() ? MARGIN + length() : xOf(cursor.time());
    gc.setAntialias(SWT.ON);
    gc.setBackground(look.color(Tone.LINE));
    gc.fillRoundRectangle(MARGIN, middle - 2, length(), 4, 4, 4);
    gc.setBackground(look.color(cursor.isFollowing() ? Tone.LINE : Tone.ACCENT));
    gc.fillRoundRectangle(MARGIN, middle - 2, at - MARGIN, 4, 4, 4);
    for (Marker marker : cursor.markers()) {
      gc.setBackground(look.color(Tone.of(marker.team())));
      if (marker.kind() == Marker.Kind.GOAL) {
        gc.fillOval(xOf(marker.time()) - 5, middle - 5, 10, 10);
      } else {
        gc.fillRectangle(xOf(marker.time()) - 1, middle - 6, 2, 12);
      }
    }
    gc.setBackground(look.color(Tone.ACCENT));
    gc.fillRoundRectangle(at - 3, middle - 9, 6, 18, 6, 6);
    gc.setFont(look.font());
    gc.setForeground(look.color(Tone.TEXT));
    gc.drawString(
        words(), 2 * MARGIN + length(), middle - gc.getFontMetrics().getHeight() / 2, true);
  }
}
