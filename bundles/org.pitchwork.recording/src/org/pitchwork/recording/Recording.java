package org.pitchwork.recording;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.pitchwork.core.input.InputException;
import org.pitchwork.recording.format.CycleReader;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.ssl.log.LogReader;
import org.pitchwork.ssl.log.LogRecord;

/** Reads the cycles of a recording one at a time, through all its parts. */
public final class Recording implements Cycles {
  private final CycleReader cycles = new CycleReader();
  private Path file;
  private LogReader log;
  private boolean anyCycle;

  private Recording(Path file) {
    this.file = file;
    log = LogReader.open(file);
  }

  /** Opens a file, or throws an {@link InputException} that says why it is no log. */
  public static Recording open(Path file) {
    return new Recording(file);
  }

  /**
   * Returns the next cycle; empty at the end.
   *
   * @throws InputException if the file holds no cycle at all, or those of a later release
   */
  public Optional<RecordedCycle> next() {
    try {
      for (Optional<LogRecord> record = record(); record.isPresent(); record = record()) {
        Optional<RecordedCycle> cycle = cycles.take(record.get());
        if (cycle.isPresent()) {
          anyCycle = true;
          return cycle;
        }
      }
      if (!anyCycle) {
        throw new InputException(
            "holds no recorded cycles; only 'run' records them. To play its packets, use"
                + " 'run --vision log:FILE --referee log:FILE'");
      }
      return Optional.empty();
    } catch (InputException e) {
      throw e.at(file.toString(), 0);
    }
  }

  @Override
  public void skipTo(double time) {
    cycles.skipTo(time);
    anyCycle = true;
  }

  @Override
  public Optional<CycleReport> nextReport() {
    return next().map(RecordedCycle::report);
  }

  /** Returns the share of the present part that has been read. */
  public double progress() {
    return log.progress();
  }

  /** Says why the recording ended early, once it has. */
  public Optional<String> damage() {
    return log.damage().map(damage -> file + " is " + damage);
  }

  @Override
  public void close() {
    log.close();
  }

  private Optional<LogRecord> record() {
    Optional<LogRecord> record = log.next();
    while (record.isEmpty() && isContinued()) {
      log.close();
      file = Shelf.partAfter(file);
      log = LogReader.open(file);
      record = log.next();
    }
    return record;
  }

  private boolean isContinued() {
    Path next = Shelf.partAfter(file);
    return !next.equals(file) && Files.isRegularFile(next) && next.toFile().length() > 0;
  }
}
