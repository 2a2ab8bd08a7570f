package org.pitchwork.recording;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.pitchwork.core.input.InputException;
import org.pitchwork.ssl.log.LogRecord;
import org.pitchwork.ssl.log.LogWriter;

/**
 * A recording in one file, which is a whole and valid log after every append. If it is gzipped,
 * each append is a member of its own, so a process that is killed leaves nothing unfinished.
 */
public final class SingleFile implements Tape {
  private final Path file;
  private final SeekableByteChannel channel;
  private final long budget;
  private long size;
  private boolean spent;

  SingleFile(Path file, SeekableByteChannel channel, long budget) {
    this.file = file;
    this.channel = channel;
    this.budget = budget;
  }

  /**
   * Creates a file that will hold at most {@code budget} bytes.
   *
   * @throws InputException if it exists or cannot be made
   */
  public static SingleFile create(Path file, long budget) {
    try {
      return open(file, budget);
    } catch (FileAlreadyExistsException e) {
      throw new InputException(
          file.toString(),
          0,
          "exists already, and a recording replaces nothing; name another file");
    } catch (IOException e) {
      throw InputException.forFile(file, e);
    }
  }

  static SingleFile open(Path file, long budget) throws IOException {
    return new SingleFile(
        file,
        Files.newByteChannel(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
        budget);
  }

  @Override
  public boolean append(List<LogRecord> records) throws IOException {
    var bytes = new ByteArrayOutputStream();
    boolean gzip = LogWriter.isGzipName(file);
    try (LogWriter log = size == 0 ? new LogWriter(bytes, gzip) : LogWriter.resume(bytes, gzip)) {
      for (LogRecord record : records) {
        log.write(record);
      }
    }
    spent |= size + bytes.size() > budget;
    if (spent) {
      throw new IOException("its budget of " + budget / 1_000_000 + " MB is used up");
    }
    ByteBuffer left = ByteBuffer.wrap(bytes.toByteArray());
    try {
      while (left.hasRemaining()) {
        channel.write(left);
      }
    } catch (IOException e) {
      channel.truncate(size);
      throw e;
    }
    size += bytes.size();
    return false;
  }

  @Override
  public Path file() {
    return file;
  }

  long size() {
    return size;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
