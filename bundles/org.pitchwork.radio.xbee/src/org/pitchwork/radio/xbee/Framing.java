package org.pitchwork.radio.xbee;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Puts frame data between a start byte with a length and a checksum, and finds it in a stream. */
final class Framing {
  private static final int START = 0x7E;
  private static final int ESCAPE = 0x7D;
  private static final int XON = 0x11;
  private static final int XOFF = 0x13;
  private static final int FLIP = 0x20;

  /** No module sends more, so a greater length is damage and need not be waited for. */
  private static final int LONGEST = 300;

  private static final int HEAD = 3;

  private final boolean escaped;

  /** A possible frame, unescaped, from its start byte on. */
  private final byte[] pending = new byte[HEAD + LONGEST + 1];

  private int size;
  private boolean flipNext;

  /** Makes the framing of API mode 2 if {@code escaped}, else of mode 1. */
  Framing(boolean escaped) {
    this.escaped = escaped;
  }

  byte[] wrap(byte[] data) {
    var out = new ByteArrayOutputStream();
    out.write(START);
    put(data.length >> 8, out);
    put(data.length & 0xFF, out);
    for (byte next : data) {
      put(next & 0xFF, out);
    }
    put(0xFF - sum(data, 0, data.length), out);
    return out.toByteArray();
  }

  /** Takes the next bytes of the stream; returns the data of each good frame that they complete. */
  List<byte[]> accept(byte[] bytes) {
    var frames = new ArrayList<byte[]>();
    for (byte raw : bytes) {
      int next = raw & 0xFF;
      if (escaped && next == START) {
        pending[0] = raw;
        size = 1;
        flipNext = false;
      } else if (escaped && next == ESCAPE) {
        flipNext = true;
      } else if (size > 0 || next == START) {
        pending[size++] = (byte) (flipNext ? next ^ FLIP : next);
        flipNext = false;
        extract(frames);
      }
    }
    return frames;
  }

  /** Stops waiting for the rest of a frame; returns the good frames that its damaged length hid. */
  List<byte[]> giveUp() {
    var frames = new ArrayList<byte[]>();
    while (size > 0) {
      skipToStart(escaped ? size : 1);
      extract(frames);
    }
    return frames;
  }

  private void extract(List<byte[]> frames) {
    while (size >= HEAD) {
      int length = (pending[1] & 0xFF) << 8 | (pending[2] & 0xFF);
      boolean possible = length > 0 && length <= LONGEST;
      if (possible && size <= HEAD + length) {
        return;
      }
      boolean good = possible && sum(pending, HEAD, length + 1) == 0xFF;
      if (good) {
        frames.add(Arrays.copyOfRange(pending, HEAD, HEAD + length));
      }
      // In mode 1 a damaged frame may have swallowed good ones, so its bytes are searched again.
      skipToStart(escaped ? size : good ? HEAD + length + 1 : 1);
    }
  }

  private void skipToStart(int from) {
    int start = from;
    while (start < size && pending[start] != START) {
      start++;
    }
    size -= start;
    System.arraycopy(pending, start, pending, 0, size);
  }

  private void put(int value, ByteArrayOutputStream out) {
    if (escaped && (value == START || value == ESCAPE || value == XON || value == XOFF)) {
      out.write(ESCAPE);
      out.write(value ^ FLIP);
    } else {
      out.write(value);
    }
  }

  private static int sum(byte[] bytes, int from, int length) {
    int sum = 0;
    for (int i = from; i < from + length; i++) {
      sum += bytes[i];
    }
    return sum & 0xFF;
  }
}
