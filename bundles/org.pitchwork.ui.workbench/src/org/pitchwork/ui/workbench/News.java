package org.pitchwork.ui.workbench;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pitchwork.api.stage.Status;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Journal;
import org.pitchwork.ui.session.Words;

/** The newest entry of the log. A warning or an error stays for a while; a click opens the log. */
final class News extends Canvas {
  private static final Duration KEPT = Duration.ofSeconds(8);

  private final Desk desk;
  private Optional<Journal.Entry> shown = Optional.empty();
  private Optional<Journal.Entry> waiting = Optional.empty();
  private long seen;

  News(Composite parent, Desk desk) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.desk = desk;
    Ui.name(this, "News");
    Ui.describe(this, this::words);
    setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    addListener(SWT.Paint, event -> shown.ifPresent(entry -> paint(event.gc, entry.level())));
    addListener(SWT.MouseUp, event -> desk.showView("log"));
    desk.onTick(
        this,
        () -> {
          waiting.ifPresent(this::offer);
          desk.session().journal().after(seen).forEach(this::offer);
        });
  }

  private void offer(Journal.Entry entry) {
    seen = entry.number();
    boolean outranked =
        shown
            .filter(
                old ->
                    old.level().compareTo(entry.level()) > 0
                        && !old.source().equals(entry.source())
                        && old.time().plus(KEPT).isAfter(Instant.now()))
            .isPresent();
    waiting = Optional.of(entry).filter(later -> outranked);
    if (!outranked) {
      shown = Optional.of(entry);
      setToolTipText(words().replace("&", "&&"));
      redraw();
    }
  }

  private String words() {
    return shown.map(entry -> Words.of(entry.source()) + ": " + entry.message()).orElse("");
  }

  private void paint(GC gc, Status.Level level) {
    Look look = desk.look();
    Point size = getSize();
    Tone tone = level == Status.Level.OK ? Tone.MUTED : Tone.of(level);
    gc.drawImage(look.icon(level, tone), 8, (size.y - Look.ICON) / 2);
    gc.setFont(look.font());
    gc.setForeground(look.color(tone));
    String line = Ui.shorten(gc, words().lines().findFirst().orElse(""), size.x - 32);
    gc.drawString(line, 30, (size.y - gc.getFontMetrics().getHeight()) / 2, true);
  }
}
