package org.pitchwork.ui.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Widget;

/**
 * A menu inside the window. A menu of the system's takes the keyboard for itself, and with it the
 * emergency stop on Esc; this one does not.
 */
public final class Popup {
  private static final int MARGIN = 4;
  private static final int HIGHEST_BUTTON = 60;

  private final Control anchor;
  private final Composite frame;
  private final ScrolledComposite scroller;
  private final Composite rows;
  private final List<FlatButton> buttons = new ArrayList<>();

  /** Starts a menu that belongs to a control. Add its items, then open it. */
  public Popup(Control anchor) {
    this.anchor = anchor;
    frame = Ui.style(new Composite(anchor.getShell(), SWT.NONE), "outline");
    frame.setVisible(false);
    if (anchor.getShell().getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().exclude(true).applyTo(frame);
    }
    scroller = new ScrolledComposite(frame, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setShowFocusedControl(true);
    rows = Ui.name(new Composite(scroller, SWT.NONE), "Choices");
    GridLayoutFactory.fillDefaults().margins(MARGIN, MARGIN).spacing(0, 0).applyTo(rows);
    scroller.setContent(rows);
  }

  /** Adds an item and returns its button. An icon of one space only keeps the room of one. */
  public FlatButton add(String icon, String text, Runnable action) {
    var button = new FlatButton(rows, FlatButton.Kind.ROW, icon, text);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
    button.addListener(
        SWT.Traverse,
        event -> event.doit &= event.keyCode != SWT.ARROW_UP && event.keyCode != SWT.ARROW_DOWN);
    button.addListener(SWT.KeyDown, event -> move(button, event.keyCode));
    buttons.add(button);
    // The button must outlive its own event.
    return button.onPress(
        () ->
            anchor
                .getDisplay()
                .asyncExec(
                    () -> {
                      if (!frame.isDisposed()) {
                        close();
                        if (!anchor.isDisposed()) {
                          action.run();
                        }
                      }
                    }));
  }

  /** Adds words that cannot be chosen. */
  public void note(String words) {
    GridDataFactory.swtDefaults().indent(8, MARGIN).applyTo(Ui.label(rows, words, "muted"));
    separate();
  }

  public void separate() {
    var line = Ui.style(new Composite(rows, SWT.NONE), "outline");
    GridDataFactory.fillDefaults().hint(1, 1).indent(0, MARGIN).applyTo(line);
    GridDataFactory.fillDefaults().hint(1, MARGIN).applyTo(new Composite(rows, SWT.NONE));
  }

  /** Opens it below its control, or above where there is more room. */
  public void open() {
    Point size = anchor.getSize();
    // A whole view leaves no room beside it.
    open(
        size.y > HIGHEST_BUTTON
            ? new Rectangle(size.x / 3, HIGHEST_BUTTON, 0, 0)
            : new Rectangle(0, 0, size.x, size.y));
  }

  /** Opens it at a point of its control, as a context menu. */
  public void open(int x, int y) {
    open(new Rectangle(x, y, 0, 0));
  }

  private void open(Rectangle beside) {
    Shell shell = anchor.getShell();
    Rectangle from = shell.getDisplay().map(anchor, shell, beside);
    Rectangle room = shell.getClientArea();
    Point wanted = rows.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    rows.setSize(wanted);
    int below = room.height - from.y - from.height - MARGIN;
    boolean down = wanted.y + 2 <= below || below > from.y;
    int height = Math.min(wanted.y + 2, down ? below : from.y - MARGIN);
    int width = Math.min(room.width, Math.max(from.width, wanted.x + 2));
    frame.setBounds(
        Math.max(0, Math.min(from.x, room.width - width - MARGIN)),
        down ? from.y + from.height + 2 : from.y - height - 2,
        width,
        height);
    scroller.setBounds(1, 1, width - 2, height - 2);
    frame.moveAbove(null);
    frame.setVisible(true);
    rows.forceFocus();
    rows.addListener(
        SWT.KeyDown,
        event ->
            buttons.stream().filter(Control::getEnabled).findFirst().ifPresent(Control::setFocus));
    closeWhenLeft();
    holdToolTips();
  }

  /** The tool tip of what was clicked would cover the menu. */
  private void holdToolTips() {
    Display display = frame.getDisplay();
    Control clicked = Objects.requireNonNullElse(display.getCursorControl(), anchor);
    String tip = clicked.getToolTipText();
    clicked.setToolTipText(null);
    Listener still = event -> event.type = SWT.None;
    display.addFilter(SWT.MouseHover, still);
    frame.addListener(
        SWT.Dispose,
        event -> {
          display.removeFilter(SWT.MouseHover, still);
          if (!clicked.isDisposed()) {
            clicked.setToolTipText(tip);
          }
        });
  }

  private void closeWhenLeft() {
    Display display = frame.getDisplay();
    Listener watcher =
        event -> {
          boolean left =
              event.type == SWT.MouseDown ? !holds(event.widget) : event.keyCode == SWT.ESC;
          if (left) {
            display.asyncExec(this::close);
          }
        };
    int[] types = {SWT.MouseDown, SWT.KeyDown, SWT.Traverse};
    Arrays.stream(types).forEach(type -> display.addFilter(type, watcher));
    frame.addListener(
        SWT.Dispose,
        event -> Arrays.stream(types).forEach(type -> display.removeFilter(type, watcher)));
  }

  private boolean holds(Widget widget) {
    for (Control at = widget instanceof Control control ? control : null;
        at != null;
        at = at.getParent()) {
      if (at.equals(frame)) {
        return true;
      }
    }
    return false;
  }

  private void move(FlatButton from, int key) {
    int step = key == SWT.ARROW_DOWN ? 1 : key == SWT.ARROW_UP ? -1 : 0;
    List<FlatButton> usable = buttons.stream().filter(Control::getEnabled).toList();
    if (step != 0) {
      usable.get(Math.floorMod(usable.indexOf(from) + step, usable.size())).setFocus();
    }
  }

  private void close() {
    if (!frame.isDisposed()) {
      if (!anchor.isDisposed() && holds(frame.getDisplay().getFocusControl())) {
        anchor.setFocus();
      }
      frame.dispose();
    }
  }
}
