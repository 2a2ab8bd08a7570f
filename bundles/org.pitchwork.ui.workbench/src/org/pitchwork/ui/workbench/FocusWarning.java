package org.pitchwork.ui.workbench;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;

/**
 * Says that Esc stops nothing, while robots are armed and another program has the keyboard. It lies
 * over the tabs, so that nothing moves under the pointer when it comes or goes.
 */
final class FocusWarning extends Canvas {
  private static final String WORDS =
      "Robots are armed, and Esc does not reach this window. Click here to give it the keyboard, or"
          + " click STOP.";
  private static final int HEIGHT = 30;

  private final Desk desk;

  /** Makes the warning, to appear below the header. */
  FocusWarning(Control header, Desk desk) {
    super(header.getShell(), SWT.DOUBLE_BUFFERED);
    this.desk = desk;
    setVisible(false);
    Ui.name(this, "Focus warning");
    Ui.describe(this, () -> WORDS);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MouseDown, event -> getShell().forceActive());
    desk.onTick(
        header,
        () -> {
          boolean due = isDue(desk, getDisplay());
          if (due) {
            int top = getDisplay().map(header, getShell(), 0, header.getSize().y).y;
            setBounds(0, top, getShell().getClientArea().width, HEIGHT);
            moveAbove(null);
          }
          setVisible(due);
        });
  }

  static boolean isDue(Desk desk, Display display) {
    return desk.session().switches().isArmed() && display.getActiveShell() == null;
  }

  private void paint(GC gc) {
    Look look = desk.look();
    gc.setBackground(look.color(Tone.WARNING));
    gc.fillRectangle(getClientArea());
    gc.setFont(look.bold());
    gc.setForeground(look.color(Tone.ON_ACCENT));
    Point size = gc.stringExtent(WORDS);
    int x = Math.max(2 * Look.ICON, (getSize().x - size.x) / 2);
    gc.drawImage(look.icon("warning", Tone.ON_ACCENT), x - Look.ICON - 8, (HEIGHT - Look.ICON) / 2);
    gc.drawString(WORDS, x, (HEIGHT - size.y) / 2, true);
  }
}
