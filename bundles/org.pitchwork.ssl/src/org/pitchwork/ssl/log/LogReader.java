package org.pitchwork.ssl.log;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.pitchwork.core.input.InputException;

/**
 * Reads a league log, plain or gzipped, one record at a time. A log that is cut off or damaged ends
 * early, and {@link #damage} says why.
 */
public final class LogReader implements AutoCloseable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final InputStream in;
  private final Meter meter;
  private final boolean gzipped;
  private long records;
  private long passedOver;
  private boolean ended;
  private boolean indexed;
  private Optional<String> damage = Optional.empty();

  /** Counts the bytes of a file as a buffer fetches them. */
  private static final class Meter extends FilterInputStream {
    private final long size;
    private long passed;

    Meter(InputStream in, long size) {
      super(in);
      this.size = size;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = super.read(bytes, offset, length);
      passed += Math.max(0, count);
      return count;
    }
  }

  private LogReader(InputStream in, Meter meter, boolean gzipped) {
    this.meter = meter;
    this.in = in;
    this.gzipped = gzipped;
  }

  /** Opens a file, or throws an {@link InputException} that says why it is no league log. */
  public static LogReader open(Path file) {
    try {
      return start(file, new Meter(Files.newInputStream(file), file.toFile().length()));
    } catch (EOFException e) {
      throw notALog(file);
    } catch (IOException e) {
      throw InputException.forFile(file, e);
    }
  }

  private static LogReader start(Path file, Meter raw) throws IOException {
    try {
      InputStream in = buffered(raw);
      in.mark(2);
      boolean gzipped = (in.read() | (in.read() << 8)) == GZIPInputStream.GZIP_MAGIC;
      in.reset();
      if (gzipped) {
        // Gzip looks for a further member only while its input has bytes ready.
        in = buffered(new GZIPInputStream(claiming(1, in), BUFFER_BYTES));
      }
      checkHead(file, in.readNBytes(LogRecord.HEAD_BYTES));
      return new LogReader(in, raw, gzipped);
    } catch (IOException | InputException e) {
      raw.close();
      throw e;
    }
  }

  /** Hides what a stream says of the bytes that are ready, and claims a fixed number. */
  private static InputStream claiming(int available, InputStream in) {
    return new FilterInputStream(in) {
      @Override
      public int available() {
        return available;
      }
    };
  }

  /** A buffer that reads on while more is ready would lose the end of a cut-off gzip file. */
  private static InputStream buffered(InputStream in) {
    return new BufferedInputStream(claiming(0, in), BUFFER_BYTES);
  }

  private static void checkHead(Path file, byte[] head) {
    if (head.length < LogRecord.HEAD_BYTES
        || !new String(head, US_ASCII).startsWith(LogRecord.MAGIC)) {
      throw notALog(file);
    }
    int version = ByteBuffer.wrap(head).getInt(LogRecord.MAGIC.length());
    if (version != LogRecord.VERSION) {
      throw new InputException(
          file.toString(), 0, "a league log of version " + version + "; only version 1 is read");
    }
  }

  private static InputException notALog(Path file) {
    return new InputException(
        file.toString(), 0, "not a league log, which starts with " + LogRecord.MAGIC);
  }

  /** Returns the next record; empty at the end. */
  public Optional<LogRecord> next() {
    try {
      while (!ended) {
        Optional<LogRecord> record = read();
        if (record.isPresent()) {
          records++;
          passedOver = 0;
          return record;
        }
      }
    } catch (EOFException e) {
      end("cut off after " + records + " records");
    } catch (IOException e) {
      end("damaged after " + records + " records (" + e.getMessage() + ")");
    }
    return Optional.empty();
  }

  /** Says why the log ended early, once it has. */
  public Optional<String> damage() {
    return damage;
  }

  /** Returns the share of the file that has been read; 0 if its size is not known. */
  public double progress() {
    return meter.size == 0 ? 0 : (double) meter.passed / meter.size;
  }

  public boolean isGzipped() {
    return gzipped;
  }

  /** Tells whether an index has been passed; it is the last thing in a file. */
  public boolean isIndexed() {
    return indexed;
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<LogRecord> read() throws IOException {
    ByteBuffer head = ByteBuffer.wrap(in.readNBytes(LogRecord.HEAD_BYTES));
    if (!head.hasRemaining()) {
      ended = true;
      return Optional.empty();
    }
    if (head.remaining() < LogRecord.HEAD_BYTES) {
      throw new EOFException();
    }
    long nanos = head.getLong();
    int type = head.getInt();
    int size = head.getInt();
    if (type == LogRecord.INDEX && size >= 0) {
      passOver(size);
      in.skipNBytes(size);
      indexed = true;
      return Optional.empty();
    }
    if (size < 0 || size > LogRecord.MOST_BYTES) {
      throw new IOException("the next claims " + size + " bytes");
    }
    byte[] payload = in.readNBytes(size);
    if (payload.length < size) {
      throw new EOFException();
    }
    // After a power cut, a file system may leave zeros where the last records were to go.
    if (nanos == 0 && type == LogRecord.BLANK && size == 0) {
      passOver(0);
      return Optional.empty();
    }
    return Optional.of(new LogRecord(nanos, type, ByteBuffer.wrap(payload)));
  }

  /** A small gzip file can hold gigabytes of nothing. An index takes 8 bytes for each record. */
  private void passOver(int size) throws IOException {
    passedOver += (long) LogRecord.HEAD_BYTES + size;
    if (passedOver > LogRecord.MOST_BYTES + Long.BYTES * records) {
      throw new IOException("over 16 MiB follow that hold no record");
    }
  }

  private void end(String reason) {
    ended = true;
    damage = Optional.of(reason);
  }
}
