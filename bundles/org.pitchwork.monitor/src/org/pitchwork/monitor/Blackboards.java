package org.pitchwork.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.pitchwork.core.input.InputException;

/** Reads the MessagePack in which a program sends its blackboards, and words each value as JSON. */
public final class Blackboards {
  private static final int DEEPEST = 64;
  private static final int LONGEST_VALUE = 2000;
  private static final int MOST_ENTRIES = 20_000;

  private final ByteBuffer bytes;
  private final StringBuilder text = new StringBuilder();
  private int entries;

  private Blackboards(byte[] packed) {
    bytes = ByteBuffer.wrap(packed);
  }

  /** Returns the entries by board and key, or throws an {@link InputException}. */
  public static Map<String, Map<String, String>> read(byte[] packed) {
    var reader = new Blackboards(packed);
    try {
      return reader.map(() -> reader.map(reader::words));
    } catch (BufferUnderflowException e) {
      throw new InputException("the blackboards are cut short");
    }
  }

  /** An empty one comes as null. */
  private <T> Map<String, T> map(Supplier<T> value) {
    int tag = bytes.get() & 0xFF;
    if (tag != 0xC0 && !isMap(tag)) {
      throw new InputException("the blackboards are no MessagePack map");
    }
    var map = new TreeMap<String, T>();
    for (long left = tag == 0xC0 ? 0 : count(tag); left > 0; left--) {
      if (++entries > MOST_ENTRIES) {
        throw new InputException(
            "the blackboards have more than the limit of " + MOST_ENTRIES + " entries");
      }
      map.put(string(bytes.get() & 0xFF), value.get());
    }
    return Collections.unmodifiableMap(map);
  }

  private String words() {
    text.setLength(0);
    value(0);
    return text.length() > LONGEST_VALUE ? text.substring(0, LONGEST_VALUE) + "…" : text.toString();
  }

  private void value(int depth) {
    if (depth > DEEPEST) {
      throw new InputException("an entry is nested deeper than the limit of " + DEEPEST);
    }
    int tag = bytes.get() & 0xFF;
    boolean object = isMap(tag);
    if (!object && tag >> 4 != 9 && tag != 0xDC && tag != 0xDD) {
      write(scalar(tag));
      return;
    }
    write(object ? "{" : "[");
    for (long left = count(tag); left > 0; left--) {
      if (object) {
        write(string(bytes.get() & 0xFF) + ": ");
      }
      value(depth + 1);
      write(left > 1 ? ", " : "");
    }
    write(object ? "}" : "]");
  }

  private Object scalar(int tag) {
    if (tag < 0x80 || tag >= 0xE0) {
      return (byte) tag;
    }
    return switch (tag) {
      case 0xC0 -> "null";
      case 0xC2, 0xC3 -> tag == 0xC3;
      case 0xC4, 0xC5, 0xC6 -> "<" + take(unsigned(1 << (tag - 0xC4))).length + " bytes>";
      // The library packs a double as a float only where that loses nothing.
      case 0xCA -> (double) bytes.getFloat();
      case 0xCB -> bytes.getDouble();
      case 0xCC, 0xCD, 0xCE, 0xCF -> Long.toUnsignedString(unsigned(1 << (tag - 0xCC)));
      case 0xD0 -> bytes.get();
      case 0xD1 -> bytes.getShort();
      case 0xD2 -> bytes.getInt();
      case 0xD3 -> bytes.getLong();
      default -> '"' + string(tag) + '"';
    };
  }

  private String string(int tag) {
    if (tag >> 5 != 5 && (tag < 0xD9 || tag > 0xDB)) {
      throw new InputException("the blackboards have the unexpected MessagePack type " + tag);
    }
    return new String(take(tag >> 5 == 5 ? tag & 31 : unsigned(1 << (tag - 0xD9))), UTF_8);
  }

  private static boolean isMap(int tag) {
    return tag >> 4 == 8 || tag == 0xDE || tag == 0xDF;
  }

  /** Of a map or an array. */
  private long count(int tag) {
    return tag < 0xA0 ? tag & 15 : unsigned(tag % 2 == 0 ? 2 : 4);
  }

  private long unsigned(int size) {
    long number = 0;
    for (int i = 0; i < size; i++) {
      number = (number << 8) | (bytes.get() & 0xFF);
    }
    return number;
  }

  private byte[] take(long size) {
    if (size > bytes.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] taken = new byte[(int) size];
    bytes.get(taken);
    return taken;
  }

  private void write(Object part) {
    if (text.length() <= LONGEST_VALUE) {
      text.append(part);
    }
  }
}
