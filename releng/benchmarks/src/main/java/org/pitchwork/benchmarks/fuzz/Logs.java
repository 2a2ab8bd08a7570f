package org.pitchwork.benchmarks.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.pitchwork.cli.Cli;
import org.pitchwork.cli.log.LogCommand;
import org.pitchwork.cli.track.TrackCommand;
import org.pitchwork.recording.Playback;
import org.pitchwork.recording.RecordedCycle;
import org.pitchwork.recording.format.CycleWriter;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.ssl.log.LogRecord;
import org.pitchwork.ssl.log.LogWriter;

/** League logs and recordings, through every command that reads them and the workbench's player. */
public final class Logs implements FuzzTarget {
  private static final int CYCLES = 6;

  private final List<LogRecord> recording = new ArrayList<>();
  private final Path file = Files.createTempFile("fuzz", ".log");

  public Logs() throws IOException {
    file.toFile().deleteOnExit();
    var writer = new CycleWriter(0);
    var start = new RecordedCycle.Start(1, "rate = 60\n[planner]\nuse = 'tangent'", "");
    try (var game = new Scrimmage(Setup.DEFAULT, false)) {
      game.play(CYCLES)
          .forEach(
              it ->
                  recording.addAll(
                      writer.write(new RecordedCycle(Math.round(it.time() * 60) - 1, start, it))));
    }
  }

  @Override
  public List<byte[]> samples() throws IOException {
    List<LogRecord> league = recording.stream().filter(it -> it.type() != LogRecord.BLANK).toList();
    return List.of(log(recording, false), log(league, false), gzipped());
  }

  /** Mostly damages what is inside records. */
  @Override
  public byte[] invent(Random random, byte[] mutant) {
    if (random.nextInt(4) == 0) {
      return mutant;
    }
    var records = new ArrayList<>(recording);
    for (int times = 1 + random.nextInt(4); times > 0; times--) {
      int at = random.nextInt(records.size());
      records.set(at, damaged(records.get(at), random));
    }
    try {
      return log(records, random.nextBoolean());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void consume(byte[] input) throws IOException {
    String name = Files.write(file, input).toString();
    run("log", "info", name, "--json");
    run("log", "referee", name);
    run("log", "show", name);
    run("log", "replay", name);
    run("track", name);
    try (Playback playback = Playback.open(file, Scrimmage.PLUGINS)) {
      for (int i = 0; i < 2 * CYCLES; i++) {
        playback.next();
      }
    }
  }

  byte[] gzipped() throws IOException {
    return log(recording, true);
  }

  private static void run(String... arguments) {
    var err = new StringWriter();
    var commands = List.of(new LogCommand(Scrimmage.PLUGINS), new TrackCommand(Scrimmage.PLUGINS));
    new Cli(commands, "", new PrintWriter(Writer.nullWriter()), new PrintWriter(err))
        .execute(List.of(arguments));
    if (err.toString().contains("\tat ") || err.toString().contains("MB of memory")) {
      throw new AssertionError(List.of(arguments) + ": " + err);
    }
  }

  private static LogRecord damaged(LogRecord record, Random random) {
    byte[] bytes = new byte[record.payload().remaining()];
    record.payload().get(bytes);
    if (random.nextInt(4) == 0) {
      bytes = new Mutator(random).mutate(bytes, bytes);
    } else if (record.type() != LogRecord.BLANK) {
      bytes = Protobuf.damaged(bytes, random);
    } else if (bytes.length > 2) {
      // The length stays, so that the rest still reads. These start infinities and NaNs.
      short[] edges = {0x7FF0, 0x7FF8, 0x7F80, 0x7FC0, 0x7E00, -1, 0, (short) random.nextInt()};
      ByteBuffer.wrap(bytes).putShort(random.nextInt(bytes.length - 1), edges[random.nextInt(8)]);
    }
    long nanos = random.nextInt(8) == 0 ? random.nextLong() : record.nanos();
    return new LogRecord(nanos, record.type(), ByteBuffer.wrap(bytes));
  }

  private static byte[] log(List<LogRecord> records, boolean gzip) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var log = new LogWriter(bytes, gzip)) {
      for (LogRecord record : records) {
        log.write(record);
      }
    }
    return bytes.toByteArray();
  }
}
