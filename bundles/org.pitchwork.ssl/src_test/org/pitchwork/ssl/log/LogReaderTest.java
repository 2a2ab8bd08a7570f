package org.pitchwork.ssl.log;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.core.input.InputException;

class LogReaderTest {
  private static final List<LogRecord> RECORDS =
      List.of(
          LogRecord.at(1, LogRecord.VISION, new byte[] {1, 2, 3}),
          LogRecord.at(2, LogRecord.REFEREE, new byte[0]),
          LogRecord.at(3, 42, new byte[] {9}));

  @TempDir Path folder;

  @Test
  void passesOverSixteenMebibytesOfZerosAndNoMore() throws IOException {
    byte[] log = written(false);

    assertThat(read(Arrays.copyOf(log, log.length + (16 << 20))).damage()).isEmpty();
    assertThat(read(Arrays.copyOf(log, log.length + (16 << 20) + 64)).damage())
        .contains("damaged after 3 records (over 16 MiB follow that hold no record)");
  }

  private record Outcome(List<LogRecord> records, Optional<String> damage, boolean indexed) {}

  @Test
  void writesTheLeaguesLayout() throws IOException {
    assertThat(Arrays.copyOf(written(false), 35))
        .isEqualTo(
            ByteBuffer.allocate(35)
                .put("SSL_LOG_FILE".getBytes(US_ASCII))
                .putInt(1)
                .putLong(1_000_000_000)
                .putInt(4)
                .putInt(3)
                .put(new byte[] {1, 2, 3})
                .array());
  }

  @Test
  void readsPlainAndGzippedLogsWhateverTheirName() throws IOException {
    var whole = new Outcome(RECORDS, Optional.empty(), false);

    assertThat(read(written(false))).isEqualTo(whole);
    assertThat(read(written(true))).isEqualTo(whole);
  }

  @Test
  void readsAllMembersOfAGzipFile() throws IOException {
    var members = new ByteArrayOutputStream();
    for (byte one : written(false)) {
      try (var member = new GZIPOutputStream(members)) {
        member.write(one);
      }
    }

    assertThat(read(members.toByteArray()).records()).isEqualTo(RECORDS);
  }

  @Test
  void passesOverTheIndex() throws IOException {
    byte[] log = written(false);
    ByteBuffer indexed = ByteBuffer.allocate(log.length + 55).put(log);
    indexed.putLong(0).putInt(6).putInt(39).putLong(16).putLong(35).putLong(51).putLong(55);

    assertThat(read(indexed.put("INDEXED".getBytes(US_ASCII)).array()))
        .isEqualTo(new Outcome(RECORDS, Optional.empty(), true));
  }

  @Test
  void givesEveryWholeRecordOfALogThatIsCutOff() throws IOException {
    byte[] plain = written(false);
    byte[] packed = written(true);

    assertThat(read(Arrays.copyOf(plain, plain.length - 1)))
        .isEqualTo(
            new Outcome(RECORDS.subList(0, 2), Optional.of("cut off after 2 records"), false));
    assertThat(read(Arrays.copyOf(packed, packed.length - 8)))
        .isEqualTo(new Outcome(RECORDS, Optional.of("cut off after 3 records"), false));
  }

  @Test
  void stopsAtAnAbsurdLengthWithoutAllocatingIt() throws IOException {
    byte[] log = written(false);
    ByteBuffer.wrap(log).putInt(35 + 12, Integer.MAX_VALUE);

    assertThat(read(log).damage())
        .contains("damaged after 1 records (the next claims 2147483647 bytes)");
  }

  @Test
  void saysWhyAFileIsNoLog() throws IOException {
    byte[] newer = written(false);
    newer[15] = 2;

    assertThatThrownBy(() -> read(new byte[0])).hasMessageContaining("not a league log");
    assertThatThrownBy(() -> read(newer)).hasMessageContaining("version 2");
    assertThatThrownBy(() -> LogReader.open(folder)).hasMessageContaining("this is a folder");
    assertThatThrownBy(() -> LogReader.open(folder.resolve("mach.log")))
        .hasMessageContaining("did you mean 'match.log'");
  }

  @Test
  void endsOrRefusesCleanlyWhateverTheDamage() throws IOException {
    var random = new SplittableRandom(3);
    for (int i = 0; i < 600; i++) {
      byte[] log = written(random.nextBoolean());
      log[random.nextInt(log.length)] = (byte) random.nextInt();
      try {
        assertThat(read(Arrays.copyOf(log, random.nextInt(log.length + 20))).records().size())
            .isLessThan(8);
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("match.log");
      }
    }
  }

  @Test
  void aClockThatIsSetDoesNotStallTheTimeline() {
    var timeline = new LogTimeline();
    var times = new ArrayList<Double>();
    for (double stamp : new double[] {5000, 5001, 5000.5, 5002, 100, 101, 9000, 9001}) {
      times.add(timeline.secondsAt(LogRecord.at(stamp, LogRecord.VISION, new byte[0])));
    }

    assertThat(times).containsExactly(0.0, 1.0, 1.0, 2.0, 2.0, 3.0, 13.0, 14.0);
  }

  private static byte[] written(boolean gzip) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var log = new LogWriter(bytes, gzip)) {
      for (LogRecord record : RECORDS) {
        log.write(record);
      }
    }
    return bytes.toByteArray();
  }

  private Outcome read(byte[] bytes) throws IOException {
    try (LogReader reader = LogReader.open(Files.write(folder.resolve("match.log"), bytes))) {
      var records = new ArrayList<LogRecord>();
      for (var next = reader.next(); next.isPresent(); next = reader.next()) {
        records.add(next.get());
      }
      return new Outcome(records, reader.damage(), reader.isIndexed());
    }
  }
}
