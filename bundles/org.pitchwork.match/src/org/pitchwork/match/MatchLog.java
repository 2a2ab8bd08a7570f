package org.pitchwork.match;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.pitchwork.core.input.InputException;
import org.pitchwork.ssl.log.LogRecord;
import org.pitchwork.ssl.log.LogWriter;

/** The league log of a match, stamped in the match's own time. */
public final class MatchLog implements AutoCloseable {
  private final LogWriter log;

  /** Starts a log, or throws an {@link InputException} that says why the file cannot be made. */
  public MatchLog(Path file) {
    try {
      log = LogWriter.create(file);
    } catch (IOException e) {
      throw InputException.forFile(file, e);
    }
  }

  public void write(LogRecord record) {
    try {
      log.write(record);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try {
      log.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
