package org.pitchwork.benchmarks.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import org.pitchwork.ssl.log.LogRecord;
import org.pitchwork.ssl.log.LogWriter;

/** Small gzipped recordings that unpack to more than the heap holds. Each case takes seconds. */
public final class LogBombs implements FuzzTarget {
  private static final int UNPACKED = 288 << 20;

  /** A yellow robot in a vision packet, of which a datagram holds thousands. */
  private static final byte[] ROBOT =
      Protobuf.nested(
          6, Protobuf.real(1, 1), Protobuf.whole(2, 1), Protobuf.real(3, 0), Protobuf.real(4, 0));

  private final Logs logs = new Logs();

  public LogBombs() throws IOException {}

  @Override
  public List<byte[]> samples() throws IOException {
    return List.of(logs.gzipped());
  }

  /** A good recording, and then one gzip member again and again. */
  @Override
  public byte[] invent(Random random, byte[] mutant) {
    LogRecord record = filler(random);
    var member = new ByteArrayOutputStream();
    var bomb = new ByteArrayOutputStream();
    int size = 0;
    try {
      try (LogWriter log = LogWriter.resume(member, true)) {
        for (; size < 1 << 20; size += 16 + record.payload().remaining()) {
          log.write(record);
        }
      }
      bomb.writeBytes(logs.gzipped());
      for (int unpacked = 0; unpacked < UNPACKED; unpacked += size) {
        member.writeTo(bomb);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bomb.toByteArray();
  }

  @Override
  public void consume(byte[] input) throws IOException {
    logs.consume(input);
  }

  private static LogRecord filler(Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> new LogRecord(0, LogRecord.BLANK, ByteBuffer.allocate(0));
      case 1 -> new LogRecord(1, random.nextInt(7), ByteBuffer.allocate(LogRecord.MOST_BYTES));
      case 2 -> new LogRecord(1, random.nextInt(7), ByteBuffer.allocate(60_000));
      default -> {
        var robots = new ByteArrayOutputStream();
        while (robots.size() < LogRecord.MOST_BYTES / 2) {
          robots.writeBytes(ROBOT);
        }
        byte[] packet = Protobuf.nested(1, robots.toByteArray());
        yield new LogRecord(1, LogRecord.VISION, ByteBuffer.wrap(packet));
      }
    };
  }
}
