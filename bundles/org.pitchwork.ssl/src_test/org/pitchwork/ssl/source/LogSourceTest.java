package org.pitchwork.ssl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.ssl.Packet;
import org.pitchwork.ssl.log.LogRecord;
import org.pitchwork.ssl.log.LogWriter;
import org.pitchwork.testkit.FakeContext;

class LogSourceTest {
  private final FakeContext context = new FakeContext();

  @BeforeEach
  void writeLog(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("match.log.gz");
    try (LogWriter log = LogWriter.create(file)) {
      log.write(LogRecord.at(1000, LogRecord.VISION, Packet.frame(1, 0).as(1).toBytes()));
      log.write(LogRecord.at(1000.5, LogRecord.REFEREE, Packet.referee(1).toBytes()));
      log.write(LogRecord.at(1001, LogRecord.OLD_VISION, Packet.frame(2, 1).as(1).toBytes()));
    }
    context.set(LogInlet.FILE, file.toString()).advance(7);
  }

  @Test
  void visionAndRefereeOfOneLogPlayInStepByTheCyclesClock() {
    try (VisionSource vision = new LogVisionFactory().create(context);
        RefereeSource referee = new LogRefereeFactory().create(context)) {
      assertThat(vision.poll()).extracting(Received::time).containsExactly(7.0);
      assertThat(referee.poll()).isEmpty();

      context.advance(0.75);
      assertThat(vision.poll()).isEmpty();
      assertThat(referee.poll()).extracting(Received::time).containsExactly(7.5);
      assertThat(vision.finished()).isFalse();

      context.advance(0.25);
      assertThat(vision.poll()).extracting(Received::time).containsExactly(8.0);
      assertThat(vision.finished()).isTrue();
    }
  }

  @Test
  void saysThatALogLacksTheStreamThatWasAskedFor() {
    context.set(LogVisionFactory.STREAM, "tracked");
    try (VisionSource vision = new LogVisionFactory().create(context)) {
      vision.poll();
      context.advance(2);

      assertThat(vision.poll()).isEmpty();
      assertThat(context.status().reason())
          .startsWith("found no tracked packets in")
          .endsWith("match.log.gz");
    }
  }

  @ParameterizedTest
  @CsvSource({"1500, 10, 1024", "3, 9000000, 2"})
  void oneCycleTakesOnlySoManyRecordsAndBytes(
      int records, int bytes, int taken, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("burst.log");
    try (LogWriter log = LogWriter.create(file)) {
      for (int i = 0; i < records; i++) {
        log.write(LogRecord.at(1, LogRecord.VISION, new byte[bytes]));
      }
    }
    try (var inlet = new LogInlet(context.set(LogInlet.FILE, file.toString()), "", it -> true)) {
      assertThat(inlet.drain()).hasSize(taken);
      assertThat(inlet.drain()).hasSize(records - taken);
    }
  }
}
