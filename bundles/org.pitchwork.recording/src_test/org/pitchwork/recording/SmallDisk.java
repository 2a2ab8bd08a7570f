package org.pitchwork.recording;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** A file on a disk that takes what fits and then fails, as a full one does. */
final class SmallDisk implements SeekableByteChannel {
  volatile long capacity = Long.MAX_VALUE;
  private final SeekableByteChannel file;

  SmallDisk(Path path) throws IOException {
    file = Files.newByteChannel(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
  }

  @Override
  public int write(ByteBuffer bytes) throws IOException {
    int fits = (int) Math.min(bytes.remaining(), capacity - size());
    if (fits <= 0) {
      throw new IOException("No space left on device");
    }
    int written = file.write(bytes.slice().limit(fits));
    bytes.position(bytes.position() + written);
    return written;
  }

  @Override
  public int read(ByteBuffer bytes) throws IOException {
    return file.read(bytes);
  }

  @Override
  public long position() throws IOException {
    return file.position();
  }

  @Override
  public SeekableByteChannel position(long position) throws IOException {
    return file.position(position);
  }

  @Override
  public long size() throws IOException {
    return file.size();
  }

  @Override
  public SeekableByteChannel truncate(long size) throws IOException {
    return file.truncate(size);
  }

  @Override
  public boolean isOpen() {
    return file.isOpen();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
