package org.pitchwork.ui.tree.editor;

import java.util.Locale;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/** Names key strokes, as in "Ctrl+Shift+G". Ctrl stands for the command key on a Mac. */
public final class KeyStrokes {
  private static final Map<Integer, String> NAMES =
      Map.ofEntries(
          Map.entry(SWT.ARROW_UP, "Up"),
          Map.entry(SWT.ARROW_DOWN, "Down"),
          Map.entry(SWT.ARROW_LEFT, "Left"),
          Map.entry(SWT.ARROW_RIGHT, "Right"),
          Map.entry(SWT.PAGE_UP, "PageUp"),
          Map.entry(SWT.PAGE_DOWN, "PageDown"),
          Map.entry(SWT.HOME, "Home"),
          Map.entry(SWT.INSERT, "Insert"),
          Map.entry(SWT.KEYPAD_CR, "Enter"),
          Map.entry((int) SWT.CR, "Enter"),
          Map.entry((int) SWT.DEL, "Delete"),
          Map.entry((int) SWT.BS, "Backspace"),
          Map.entry((int) SWT.SPACE, "Space"));

  private KeyStrokes() {}

  public static String of(Event event) {
    // Signs need Shift on some keyboards and not on others.
    if ("+-*".indexOf(event.character) >= 0) {
      return String.valueOf(event.character);
    }
    int code = event.keyCode;
    String key =
        code >= SWT.F1 && code <= SWT.F12
            ? "F" + (code - SWT.F1 + 1)
            : NAMES.getOrDefault(
                code, code < 128 ? Character.toString(code).toUpperCase(Locale.ROOT) : "?");
    return ((event.stateMask & SWT.MOD1) == 0 ? "" : "Ctrl+")
        + ((event.stateMask & SWT.ALT) == 0 ? "" : "Alt+")
        + ((event.stateMask & SWT.SHIFT) == 0 ? "" : "Shift+")
        + key;
  }
}
