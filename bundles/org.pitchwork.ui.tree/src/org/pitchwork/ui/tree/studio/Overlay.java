package org.pitchwork.ui.tree.studio;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.pitchwork.ui.kit.Ui;

/** Frames that lie over a window's views. They are no dialogs, so the emergency stop stays live. */
public final class Overlay {
  private Overlay() {}

  /** Makes a hidden frame that goes with its owner, and returns the column inside it. */
  public static Composite of(Control owner) {
    Composite frame = Ui.style(new Composite(owner.getShell(), SWT.NONE), "outline");
    frame.setVisible(false);
    if (owner.getShell().getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().exclude(true).applyTo(frame);
    }
    GridLayoutFactory.fillDefaults().margins(1, 1).applyTo(frame);
    Listener follow = event -> frame.dispose();
    owner.addListener(SWT.Dispose, follow);
    frame.addListener(SWT.Dispose, event -> owner.removeListener(SWT.Dispose, follow));
    return Ui.fill(Ui.grid(frame, 1));
  }

  /** Shows such a column at bounds in a control's coordinates, moved into the window if need be. */
  public static void show(Composite column, Control origin, Rectangle bounds) {
    Composite frame = column.getParent();
    Rectangle at = origin.getDisplay().map(origin, frame.getShell(), bounds);
    Rectangle room = frame.getShell().getClientArea();
    frame.setBounds(
        Math.max(0, Math.min(at.x, room.width - at.width)),
        Math.max(0, Math.min(at.y, room.height - at.height)),
        at.width,
        at.height);
    frame.moveAbove(null);
    frame.setVisible(true);
  }
}
