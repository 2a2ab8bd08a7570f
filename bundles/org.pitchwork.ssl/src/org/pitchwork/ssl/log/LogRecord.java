package org.pitchwork.ssl.log;

import java.nio.ByteBuffer;

/**
 * One record of a league log.
 *
 * @param nanos when it was received, in nanoseconds since 1970 or since a simulation began
 * @param type one of the constants here, or a number that the league adds later
 * @param payload the datagram
 */
public record LogRecord(long nanos, int type, ByteBuffer payload) {
  /** The league's tools skip records of this type. */
  public static final int BLANK = 0;

  /** Vision whose geometry has the layout of 2010. */
  public static final int OLD_VISION = 2;

  public static final int REFEREE = 3;
  public static final int VISION = 4;
  public static final int TRACKED = 5;

  /** The table of offsets at the end of a file. A reader never returns it. */
  static final int INDEX = 6;

  /** The largest payload that is read or written, in bytes. */
  public static final int MOST_BYTES = 16 << 20;

  /** What a log starts with, before its version. */
  static final String MAGIC = "SSL_LOG_FILE";

  static final int VERSION = 1;

  /** The size of the file's head, and also of each record's. */
  static final int HEAD_BYTES = 16;

  /** Makes a record that is stamped in seconds. */
  public static LogRecord at(double seconds, int type, byte[] payload) {
    return new LogRecord(Math.round(seconds * 1e9), type, ByteBuffer.wrap(payload));
  }

  /** Returns a view with a position of its own. */
  @Override
  public ByteBuffer payload() {
    return payload.duplicate();
  }

  /** Tells whether this is a packet of raw vision, of either age. */
  public boolean isVision() {
    return type == VISION || type == OLD_VISION;
  }
}
