package org.pitchwork.match;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import org.pitchwork.api.stage.Source;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.referee.Bulletin;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.ssl.log.LogRecord;

/** Writes what the teams in a simulator hear into a league log. */
final class MatchRecorder implements AutoCloseable {
  private final MatchLog log;
  private final VisionSource vision;
  private final Source<Bulletin> referee;

  MatchRecorder(Simulator simulator, Path file) {
    log = new MatchLog(file);
    vision = simulator.openVision();
    referee = simulator.openBulletins();
  }

  /** Writes the packets that have arrived since the last call. */
  void catchUp() {
    var records = new ArrayList<LogRecord>();
    for (var got : vision.poll()) {
      records.add(LogRecord.at(got.time(), LogRecord.VISION, VisionCodec.encode(got.message())));
    }
    for (var got : referee.poll()) {
      records.add(
          LogRecord.at(got.time(), LogRecord.REFEREE, Bulletins.RECORDED.encode(got.message())));
    }
    records.sort(Comparator.comparingLong(LogRecord::nanos));
    records.forEach(log::write);
  }

  @Override
  public void close() {
    vision.close();
    referee.close();
    log.close();
  }
}
