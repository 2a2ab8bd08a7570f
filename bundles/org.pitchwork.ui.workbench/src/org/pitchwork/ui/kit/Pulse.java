package org.pitchwork.ui.kit;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.SWT;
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
  private final List<Viewer> viewers = new ArrayList<>();
  private final Runnable beat = this::beat;
  private long tickedAt = System.nanoTime();

  Pulse(Display display, Session session, int framesASecond) {
    this.display = display;
    this.session = session;
    millis = 1000 / framesASecond;
    display.timerExec(millis, beat);
  }

  void add(Control control, Runnable code, boolean everyFrame) {
    var viewer = new Viewer(control, code, everyFrame);
    viewers.add(viewer);
    control.addListener(
        SWT.Dispose, event -> viewers.removeIf(other -> other.control().equals(control)));
  }

  private void beat() {
    display.timerExec(millis, beat);
    session.cursor().refresh();
    boolean tick = System.nanoTime() - tickedAt >= TICK_NANOS;
    if (tick) {
      tickedAt = System.nanoTime();
    }
    for (Viewer viewer : List.copyOf(viewers)) {
      if ((tick || viewer.everyFrame())
          && !viewer.control().isDisposed()
          && viewer.control().isVisible()) {
        try {
          viewer.code().run();
        } catch (RuntimeException | LinkageError e) {
          // It would fail again in every frame.
          viewers.remove(viewer);
          session.journal().fail("view", e);
        }
      }
    }
  }
}
