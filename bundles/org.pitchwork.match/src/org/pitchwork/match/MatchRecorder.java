package org.pitchwork.match;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.core.input.InputException;
import org.pitchwork.sim.Simulator;
import org.pitchwork.ssl.codec.RefereeCodec;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.ssl.log.LogRecord;
import org.pitchwork.ssl.log.LogWriter;

/** Writes what the teams hear into a league log, stamped in simulated time. */
public final class MatchRecorder implements Closeable {
  private final LogWriter log;
  private final VisionSource vision;
  private final RefereeSource referee;

  /** Starts a log, or throws an {@link InputException} that says why the file cannot be made. */
  public MatchRecorder(Simulator simulator, Path file) {
    try {
      log = LogWriter.create(file);
    } catch (IOException e) {
      throw InputException.forFile(file, e);
    }
    vision = simulator.openVision();
    referee = simulator.openReferee();
  }

  /** Writes the packets that have arrived since the last call. Call it after every step. */
  public void catchUp() throws IOException {
    var records = new ArrayList<LogRecord>();
    for (var got : vision.poll()) {
      records.add(LogRecord.at(got.time(), LogRecord.VISION, VisionCodec.encode(got.message())));
    }
    for (var got : referee.poll()) {
      records.add(LogRecord.at(got.time(), LogRecord.REFEREE, RefereeCodec.encode(got.message())));
    }
    records.sort(Comparator.comparingLong(LogRecord::nanos));
    for (LogRecord record : records) {
      log.write(record);
    }
  }

  @Override
  public void close() throws IOException {
    vision.close();
    referee.close();
    log.close();
  }
}
