package org.pitchwork.ui.kit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.pitchwork.ui.session.Session;

/** Moves the time cursor once a frame, and lets the visible views look at it. */
final class Pulse {
  private static final long TICK_NANOS = 200_000_000;

  private record Viewer(Control control, Runnable code, boolean everyFrame) {}

  private final Display display;
  private final Session session;
  private final int millis;
  private final Set<Viewer> viewers = new LinkedHashSet<>();
  private final Runnable beat = this::beat;
  private long tickedAt = System.nanoTime();

  Pulse(Display display, Session session, int framesASecond) {
    this.display = display;
    this.session = session;
    millis = 1000 / framesASecond;
    display.timerExec(millis, beat);
  }

  /** Runs code while {@code control} is visible, until {@code owner} is disposed of. */
  void add(Control owner, Control control, Runnable code, boolean everyFrame) {
    var viewer = new Viewer(control, code, everyFrame);
    owner.addListener(SWT.Dispose, event -> viewers.remove(viewer));
    viewers.add(viewer);
  }

  /**
   * The next beat is booked once the window has caught up. Timers outrank painting and {@code
   * asyncExec}, so on a slow machine a steady beat would starve those, and menus with them.
   */
  private void beat() {
    long start = System.nanoTime();
    display.timerExec((int) (TICK_NANOS / 1_000_000), beat);
    display.asyncExec(
        () -> {
          long spent = (System.nanoTime() - start) / 1_000_000;
          display.timerExec((int) Math.max(1, millis - spent), beat);
        });
    session.cursor().refresh();
    boolean tick = System.nanoTime() - tickedAt >= TICK_NANOS;
    if (tick) {
      tickedAt = System.nanoTime();
    }
    for (Viewer viewer : List.copyOf(viewers)) {
      if ((tick || viewer.everyFrame())
          && viewers.contains(viewer)
          && viewer.control().isVisible()) {
        try {
          viewer.code().run();
        } catch (RuntimeException | LinkageError | SWTError | AssertionError e) {
          // It would fail again in every frame.
          viewers.remove(viewer);
          session.journal().fail("view", e);
        }
      }
    }
  }
}
