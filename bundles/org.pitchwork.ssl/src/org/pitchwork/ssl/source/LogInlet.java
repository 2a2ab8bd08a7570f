package org.pitchwork.ssl.source;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.ssl.log.LogReader;
import org.pitchwork.ssl.log.LogRecord;
import org.pitchwork.ssl.log.LogTimeline;
import org.pitchwork.ssl.net.Datagram;
import org.pitchwork.ssl.net.Inlet;

/**
 * Plays a log's records of one kind at the pace of the cycle's clock. It reads on the control
 * thread, so that a simulated clock gets the same packets in the same cycles every time. Records of
 * all kinds set the pace, which keeps two inlets of one file in step.
 */
final class LogInlet implements Inlet {
  static final Setting<String> FILE = Setting.file("file", "The league log, plain or gzipped.");

  /** Keeps a cycle short where a log has all its records at one time. */
  private static final int MOST_AT_ONCE = 1024;

  private final String name;
  private final LogReader reader;
  private final Clock clock;
  private final Predicate<LogRecord> wanted;
  private final String kind;
  private final LogTimeline timeline = new LogTimeline();
  private Optional<LogRecord> next = Optional.empty();
  private double nextAt;
  private double start = Double.NaN;
  private boolean anyWanted;

  LogInlet(StageContext context, String kind, Predicate<LogRecord> wanted) {
    this.name = context.settings().get(FILE);
    this.clock = context.clock();
    this.kind = kind;
    this.wanted = wanted;
    if (name.isEmpty()) {
      throw new InputException("name the log to play, as in log:match.log.gz");
    }
    try {
      reader = LogReader.open(Path.of(name));
    } catch (InvalidPathException e) {
      throw new InputException("'" + name + "' cannot be a file's name: " + e.getReason());
    }
    advance();
  }

  @Override
  public List<Datagram> drain() {
    double now = clock.now();
    if (Double.isNaN(start)) {
      start = now;
    }
    var due = new ArrayList<Datagram>();
    int bytes = 0;
    for (int i = 0;
        i < MOST_AT_ONCE
            && bytes < LogRecord.MOST_BYTES
            && next.isPresent()
            && start + nextAt <= now;
        i++) {
      bytes += next.get().payload().remaining();
      if (wanted.test(next.get())) {
        anyWanted = true;
        due.add(new Datagram(start + nextAt, Optional.empty(), next.get().payload()));
      }
      advance();
    }
    return due;
  }

  @Override
  public boolean finished() {
    return next.isEmpty();
  }

  @Override
  public Optional<String> trouble() {
    if (!anyWanted && (finished() || nextAt > 1)) {
      return Optional.of("found no " + kind + " packets in " + name);
    }
    return reader.damage().map(damage -> name + " is " + damage);
  }

  @Override
  public void close() {
    reader.close();
  }

  private void advance() {
    next = reader.next();
    next.ifPresent(record -> nextAt = timeline.secondsAt(record));
  }
}
