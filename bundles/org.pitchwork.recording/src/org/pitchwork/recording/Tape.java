package org.pitchwork.recording;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.pitchwork.ssl.log.LogRecord;

/** Where a recording goes. Only the recorder's thread writes to it. */
public interface Tape extends Closeable {
  /**
   * Writes all the records, or else none and throws. Returns whether the next ones will start a new
   * file.
   */
  boolean append(List<LogRecord> records) throws IOException;

  /** Returns the file that the recording starts in. */
  Path file();
}
