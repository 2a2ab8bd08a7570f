package org.pitchwork.ui.kit;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/**
 * A button with an icon, words or both, which looks the same on every system and in both themes.
 */
public final class FlatButton extends Canvas {
  /** How much it stands out. */
  public enum Kind {
    /** No face until it is pointed at; for toolbars. */
    QUIET,
    /** Like QUIET, with its content at the left; for lists. */
    ROW,
    NORMAL,
    /** Like NORMAL, with its content at the left and an arrow; for choices. */
    CHOICE,
    PRIMARY,
    /** Shows that something can do harm now. */
    ALERT,
    STOP
  }

  private static final int GAP = 6;

  private final Look look = Look.of(this);
  private Runnable action = () -> {};
  private Kind kind;
  private String icon;
  private String text;
  private String hint = "";
  private Optional<Tone> tint = Optional.empty();
  private boolean selected;
  private boolean pointedAt;
  private boolean clicked;
  private int height = 26;

  /** Makes a button; the icon or the text may be empty. */
  public FlatButton(Composite parent, Kind kind, String icon, String text) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.kind = kind;
    this.icon = icon;
    this.text = text;
    Ui.name(this, text);
    Ui.describe(this, () -> this.text + (selected ? " (selected)" : ""));
    getAccessible()
        .addAccessibleControlListener(
            new AccessibleControlAdapter() {
              @Override
              public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_PUSHBUTTON;
              }
            });
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
    for (int type :
        new int[] {
          SWT.MouseEnter,
          SWT.MouseExit,
          SWT.MouseDown,
          SWT.MouseUp,
          SWT.KeyDown,
          SWT.FocusIn,
          SWT.FocusOut
        }) {
      addListener(type, this::handle);
    }
  }

  /** Makes a toolbar button that is only an icon, named by its tool tip. */
  public static FlatButton tool(Composite parent, String icon, String name, Runnable action) {
    var button = Ui.name(new FlatButton(parent, Kind.QUIET, icon, ""), name);
    button.setToolTipText(name);
    return button.onPress(action);
  }

  public FlatButton onPress(Runnable newAction) {
    action = newAction;
    return this;
  }

  /** Sets its height in points. */
  public FlatButton high(int points) {
    height = points;
    return this;
  }

  /** Gives its icon a colour of its own. */
  public FlatButton tint(Tone tone) {
    tint = Optional.of(tone);
    return this;
  }

  /** Adds faint words at its right, such as a key. */
  public FlatButton hint(String words) {
    hint = words;
    return this;
  }

  /** Changes what it shows, if that is new. Its name stays. */
  public void show(Kind newKind, String newIcon, String newText) {
    if (kind != newKind || !icon.equals(newIcon) || !text.equals(newText)) {
      kind = newKind;
      icon = newIcon;
      text = newText;
      requestLayout();
      redraw();
    }
  }

  public void setSelected(boolean newSelected) {
    if (selected != newSelected) {
      selected = newSelected;
      redraw();
    }
  }

  @Override
  public void setEnabled(boolean enabled) {
    if (enabled != getEnabled()) {
      super.setEnabled(enabled);
      pointedAt = false;
      redraw();
    }
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    var gc = new GC(this);
    gc.setFont(font());
    int width =
        text.isEmpty() && kind == Kind.QUIET
            ? height
            : contentWidth(gc) + tailWidth(gc) + 2 * padding();
    gc.dispose();
    return new Point(
        widthHint == SWT.DEFAULT ? width : widthHint,
        heightHint == SWT.DEFAULT ? height : heightHint);
  }

  private void handle(Event event) {
    switch (event.type) {
      case SWT.MouseEnter, SWT.MouseExit -> pointedAt = event.type == SWT.MouseEnter;
      case SWT.MouseDown -> clicked = true;
      case SWT.FocusOut -> clicked = false;
      default -> {}
    }
    redraw();
    // An emergency stop does not wait for the mouse button to come up.
    int pressedOn = kind == Kind.STOP ? SWT.MouseDown : SWT.MouseUp;
    boolean byMouse =
        event.type == pressedOn
            && event.button == 1
            && clicked
            && getClientArea().contains(event.x, event.y);
    if (byMouse
        || (event.type == SWT.KeyDown && (event.character == ' ' || event.character == SWT.CR))) {
      action.run();
    }
  }

  private void paint(GC gc) {
    org.eclipse.swt.graphics.Rectangle area = getClientArea();
    gc.setAntialias(SWT.ON);
    gc.setAlpha(getEnabled() ? 255 : 105);
    face()
        .ifPresent(
            tone -> {
              gc.setBackground(look.color(tone));
              gc.fillRoundRectangle(0, 0, area.width, area.height, 10, 10);
            });
    if (isFocusControl() && !clicked) {
      gc.setForeground(look.color(Tone.ACCENT));
      gc.drawRoundRectangle(0, 0, area.width - 1, area.height - 1, 10, 10);
    }
    gc.setFont(font());
    int room = area.width - tailWidth(gc);
    int x =
        kind == Kind.ROW || kind == Kind.CHOICE
            ? padding()
            : Math.max(2, (room - contentWidth(gc)) / 2);
    if (hasIcon()) {
      if (!icon.isBlank()) {
        gc.drawImage(look.icon(icon, tint.orElse(ink())), x, (area.height - Look.ICON) / 2);
      }
      x += Look.ICON + GAP;
    }
    int y = (area.height - gc.getFontMetrics().getHeight()) / 2;
    gc.setForeground(look.color(ink()));
    gc.drawString(text.isEmpty() ? text : Ui.shorten(gc, text, room - x - 2), x, y, true);
    if (kind == Kind.CHOICE) {
      gc.drawImage(
          look.icon("down", Tone.MUTED),
          area.width - Look.ICON - GAP,
          (area.height - Look.ICON) / 2);
    } else if (!hint.isEmpty()) {
      gc.setAlpha(getEnabled() ? 165 : 80);
      gc.drawString(hint, area.width - padding() - gc.stringExtent(hint).x, y, true);
    }
  }

  private Optional<Tone> face() {
    Tone plain = selected ? Tone.SELECTION : pointedAt ? Tone.HOVER : Tone.RAISED;
    return switch (kind) {
      case QUIET, ROW -> Optional.of(plain).filter(tone -> tone != Tone.RAISED);
      case NORMAL, CHOICE -> Optional.of(plain);
      case PRIMARY -> Optional.of(getEnabled() ? Tone.ACCENT : Tone.RAISED);
      case ALERT -> Optional.of(Tone.WARNING);
      case STOP -> Optional.of(Tone.STOP);
    };
  }

  private Tone ink() {
    return switch (kind) {
      case PRIMARY, ALERT -> getEnabled() ? Tone.ON_ACCENT : Tone.TEXT;
      case STOP -> Tone.WHITE;
      default -> selected ? Tone.ACCENT : Tone.TEXT;
    };
  }

  private Font font() {
    return kind.compareTo(Kind.PRIMARY) >= 0 ? look.bold() : look.font();
  }

  /** A blank icon keeps the room of one, so that the rows of a list line up. */
  private boolean hasIcon() {
    return !icon.isEmpty();
  }

  private int padding() {
    return height / 3 + 1;
  }

  private int contentWidth(GC gc) {
    int words = text.isEmpty() ? 0 : gc.stringExtent(text).x;
    return words + (hasIcon() ? Look.ICON + (text.isEmpty() ? 0 : GAP) : 0);
  }

  private int tailWidth(GC gc) {
    if (kind == Kind.CHOICE) {
      return Look.ICON + 2;
    }
    return hint.isEmpty() ? 0 : gc.stringExtent(hint).x + (kind == Kind.ROW ? 4 * GAP : GAP + 2);
  }
}
