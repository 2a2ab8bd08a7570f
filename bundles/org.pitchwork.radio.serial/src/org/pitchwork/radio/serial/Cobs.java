package org.pitchwork.radio.serial;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Consistent Overhead Byte Stuffing. A frame holds no zero, so zeros mark where frames end, and a
 * reader that starts anywhere or loses a byte is in step again at the next one.
 */
final class Cobs {
  private static final int FULL_BLOCK = 0xFF;
  private static final int LONGEST_FRAME = 1024;

  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();

  /** Returns a frame with a zero at each end; the first ends any noise that came before. */
  static byte[] frame(byte[] message) {
    var out = new ByteArrayOutputStream();
    out.write(0);
    int start = 0;
    while (start <= message.length) {
      int length = 0;
      while (start + length < message.length
          && message[start + length] != 0
          && length + 1 < FULL_BLOCK) {
        length++;
      }
      out.write(length + 1);
      out.write(message, start, length);
      start += length + 1 == FULL_BLOCK ? length : length + 1;
    }
    out.write(0);
    return out.toByteArray();
  }

  /** Takes the next bytes of the stream; returns the messages that they complete. */
  List<byte[]> accept(byte[] bytes) {
    var messages = new ArrayList<byte[]>();
    for (byte next : bytes) {
      if (next == 0) {
        unstuff(pending.toByteArray()).ifPresent(messages::add);
        pending.reset();
      } else if (pending.size() <= LONGEST_FRAME) {
        pending.write(next);
      }
    }
    return messages;
  }

  private static Optional<byte[]> unstuff(byte[] frame) {
    if (frame.length == 0 || frame.length > LONGEST_FRAME) {
      return Optional.empty();
    }
    var out = new ByteArrayOutputStream();
    int at = 0;
    while (at < frame.length) {
      int block = frame[at] & 0xFF;
      if (at + block > frame.length) {
        return Optional.empty();
      }
      out.write(frame, at + 1, block - 1);
      at += block;
      if (block != FULL_BLOCK && at < frame.length) {
        out.write(0);
      }
    }
    return Optional.of(out.toByteArray());
  }
}
