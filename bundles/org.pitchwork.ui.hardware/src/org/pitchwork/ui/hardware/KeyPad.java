package org.pitchwork.ui.hardware;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

/** Drives while keys are held. Losing the focus, disarming or a key like Ctrl forgets them all. */
final class KeyPad extends Canvas {
  private static final int KEY = 34;
  private static final Map<Integer, Character> ARROWS =
      Map.of(SWT.ARROW_UP, 'w', SWT.ARROW_LEFT, 'a', SWT.ARROW_DOWN, 's', SWT.ARROW_RIGHT, 'd');
  private static final List<String> ROWS = List.of("qwer", "asdf");

  private static final String HELP =
      """
      W A S D or the arrows drive, Q and E turn.
      R dribbles. F kicks, if the kicker is armed.
      Esc is the emergency stop.\
      """;

  private final Look look;
  private final Driver driver;
  private final Set<Character> held = new HashSet<>();

  /** Keys that were down when driving ended. They repeat, and count only once pressed anew. */
  private final Set<Character> stale = new HashSet<>();

  private String painted = "";

  KeyPad(Composite parent, Desk desk, Driver driver) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.driver = driver;
    look = desk.look();
    Ui.name(this, "Key pad");
    Ui.describe(this, this::hint);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MouseDown, event -> forceFocus());
    addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    addListener(
        SWT.KeyDown,
        event -> {
          if ((event.keyCode & SWT.MODIFIER_MASK) != 0) {
            // macOS tells of no key that comes up under ⌘, nor does Windows once Alt has opened a
            // menu.
            letGo();
          } else if ((event.stateMask & (SWT.MODIFIER_MASK & ~SWT.SHIFT)) == 0
              && !stale.contains(key(event))
              && String.join("", ROWS).indexOf(key(event)) >= 0) {
            held.add(key(event));
          }
        });
    addListener(
        SWT.KeyUp,
        event -> {
          stale.remove(key(event));
          if (held.remove(key(event))) {
            send();
          }
        });
    addListener(SWT.FocusOut, event -> letGo());
    addListener(SWT.FocusIn, event -> stale.clear());
    addListener(SWT.Dispose, event -> letGo());
    desk.onFrame(
        this,
        () -> {
          if (!driver.isReady() || !isFocusControl()) {
            letGo();
          } else if (!held.isEmpty()) {
            send();
          }
          if (!painted.equals(hint() + held)) {
            painted = hint() + held;
            redraw();
          }
        });
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    return new Point(widthHint, 2 * KEY + 34);
  }

  private static char key(Event event) {
    return ARROWS.getOrDefault(event.keyCode, event.keyCode < 128 ? (char) event.keyCode : ' ');
  }

  private void letGo() {
    if (!held.isEmpty()) {
      stale.addAll(held);
      held.clear();
      driver.stop();
    }
  }

  private void send() {
    if (held.isEmpty()) {
      driver.stop();
    } else {
      driver.drive(
          axis('w', 's'), axis('a', 'd'), axis('q', 'e'), held.contains('f'), held.contains('r'));
    }
  }

  private int axis(char plus, char minus) {
    return (held.contains(plus) ? 1 : 0) - (held.contains(minus) ? 1 : 0);
  }

  private String hint() {
    return driver
        .obstacle()
        .orElse(
            isFocusControl()
                ? "Hold keys to drive; let go to stop."
                : "Click here, then hold keys to drive.");
  }

  private void paint(GC gc) {
    Point size = getSize();
    boolean active = driver.isReady() && isFocusControl();
    gc.setAntialias(SWT.ON);
    gc.setBackground(look.color(active ? Tone.SELECTION : Tone.RAISED));
    gc.fillRoundRectangle(0, 0, size.x, size.y, 12, 12);
    gc.setFont(look.bold());
    for (int row = 0; row < ROWS.size(); row++) {
      for (int column = 0; column < ROWS.get(row).length(); column++) {
        cap(
            gc,
            ROWS.get(row).charAt(column),
            14 + column * (KEY + 4) + row * 6 + (column == 3 ? 10 : 0),
            15 + row * (KEY + 4),
            active);
      }
    }
    int x = 4 * KEY + 62;
    gc.setForeground(look.color(active ? Tone.ACCENT : Tone.TEXT));
    gc.drawString(Ui.shorten(gc, hint(), size.x - x - 6), x, 16, true);
    gc.setFont(look.font());
    gc.setForeground(look.color(Tone.MUTED));
    gc.drawText(HELP, x, 38, true);
  }

  private void cap(GC gc, char key, int x, int y, boolean active) {
    boolean down = held.contains(key);
    gc.setBackground(look.color(down ? Tone.ACCENT : Tone.PANEL));
    gc.fillRoundRectangle(x, y, KEY, KEY, 10, 10);
    gc.setForeground(look.color(down ? Tone.ON_ACCENT : active ? Tone.TEXT : Tone.MUTED));
    String letter = String.valueOf(Character.toUpperCase(key));
    Point size = gc.stringExtent(letter);
    gc.drawString(letter, x + (KEY - size.x) / 2, y + (KEY - size.y) / 2, true);
  }
}
