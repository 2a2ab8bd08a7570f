package org.pitchwork.ssl.log;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Writes a league log. All that was flushed can be read, even if the log is never closed. */
public final class LogWriter implements Closeable, Flushable {
  private static final int BUFFER_BYTES = 1 << 16;

  private final DataOutputStream out;

  /** Starts a log on a stream, which it closes with itself. */
  public LogWriter(OutputStream stream, boolean gzip) throws IOException {
    this(gzip ? gzipped(stream) : stream);
    out.write(LogRecord.MAGIC.getBytes(US_ASCII));
    out.writeInt(LogRecord.VERSION);
  }

  private LogWriter(OutputStream packed) {
    out = new DataOutputStream(new BufferedOutputStream(packed, BUFFER_BYTES));
  }

  /** Writes records that are to follow a log that was closed. Gzip files may be joined so, too. */
  public static LogWriter resume(OutputStream stream, boolean gzip) throws IOException {
    return new LogWriter(gzip ? gzipped(stream) : stream);
  }

  /** Creates or replaces a file; a name that ends in {@code .gz} is gzipped. */
  public static LogWriter create(Path file) throws IOException {
    return new LogWriter(Files.newOutputStream(file), isGzipName(file));
  }

  public static boolean isGzipName(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
  }

  public void write(LogRecord record) throws IOException {
    ByteBuffer payload = record.payload();
    if (payload.remaining() > LogRecord.MOST_BYTES) {
      throw new IOException("a record of " + payload.remaining() + " bytes is too large");
    }
    byte[] bytes = new byte[payload.remaining()];
    payload.get(bytes);
    out.writeLong(record.nanos());
    out.writeInt(record.type());
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  /** Noisy numbers pack hardly better at a higher level, which takes three times as long. */
  private static OutputStream gzipped(OutputStream stream) throws IOException {
    return new GZIPOutputStream(stream, BUFFER_BYTES, true) {
      {
        def.setLevel(Deflater.BEST_SPEED);
      }
    };
  }
}
