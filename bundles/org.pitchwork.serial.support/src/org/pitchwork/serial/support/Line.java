package org.pitchwork.serial.support;

import java.io.IOException;

/** A stream of bytes to a device and back. Nothing waits; errors are worded for the user. */
public interface Line {
  /** Returns the seconds that so many bytes take. */
  double seconds(int bytes);

  void open() throws IOException;

  /** Tells whether the system has passed on all that was written. */
  boolean idle() throws IOException;

  void write(byte[] bytes) throws IOException;

  /** Returns what has arrived, which may be nothing. */
  byte[] read() throws IOException;

  /** Closes the line if it is open. Safe on any thread. */
  void close();
}
