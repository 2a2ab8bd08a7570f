package org.pitchwork.ui.tree.editor;

import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;

/**
 * Something that menus, the command list and a key can all do.
 *
 * @param keys as {@link KeyStrokes} names them; may be empty
 */
record Command(String name, String keys, BooleanSupplier enabled, Runnable action) {
  Command(String name, String keys, Runnable action) {
    this(name, keys, () -> true, action);
  }

  /** Returns its keys as this system's keyboards have them. */
  String hint() {
    return SWT.MOD1 == SWT.CTRL ? keys : keys.replace("Ctrl+", "⌘");
  }
}
