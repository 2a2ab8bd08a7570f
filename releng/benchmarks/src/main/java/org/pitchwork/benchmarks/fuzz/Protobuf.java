package org.pitchwork.benchmarks.fuzz;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Writes protobuf's wire format without a schema, and damages messages so that they still parse.
 */
final class Protobuf {
  private static final int VARINT = 0;
  private static final int DOUBLE = 1;
  private static final int BYTES = 2;
  private static final int GROUP = 3;
  private static final int FLOAT = 5;
  private static final double[] REALS = {
    0, 1e-30, 1e-3, 0.45, 3, 99, 999, 4500, 999_999, 1e9, 9e11, 3e38, 1e300, Double.NaN, 1 / 0.0
  };
  private static final long[] WHOLES = {
    0, 1, 2, 3, 5, 9, 15, 16, 17, 300, 9000, 499_999, Integer.MAX_VALUE, 1L << 32, Long.MAX_VALUE
  };

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Field(int number, int type, byte[] value) {
    byte[] bytes() {
      byte[] length = type == BYTES ? varint(value.length) : new byte[0];
      return join(varint((long) number << 3 | type), length, value);
    }
  }

  private Protobuf() {}

  static byte[] whole(int field, long value) {
    return new Field(field, VARINT, varint(value)).bytes();
  }

  static byte[] real(int field, double value) {
    return new Field(field, FLOAT, little(4).putFloat((float) value).array()).bytes();
  }

  static byte[] precise(int field, double value) {
    return new Field(field, DOUBLE, little(8).putDouble(value).array()).bytes();
  }

  static byte[] nested(int field, byte[]... parts) {
    return new Field(field, BYTES, join(parts)).bytes();
  }

  static byte[] join(byte[]... parts) {
    var all = new ByteArrayOutputStream();
    List.of(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  /** Changes, drops or repeats one field, at any depth. What is no message stays as it is. */
  static byte[] damaged(byte[] message, Random random) {
    List<Field> fields = fields(message);
    if (fields.isEmpty()) {
      return message;
    }
    var parts = new ArrayList<>(fields.stream().map(Field::bytes).toList());
    int at = random.nextInt(fields.size());
    Field field = fields.get(at);
    int times = Math.min(1 << random.nextInt(12), 60_000 / parts.get(at).length);
    switch (random.nextInt(24)) {
      case 0 -> parts.remove(at);
      case 1 -> parts.addAll(at, Collections.nCopies(times, parts.get(at)));
      case 2 -> parts.addAll(at, Collections.nCopies(times, varint(99 << 3 | GROUP)));
      default -> parts.set(at, changed(field, random));
    }
    return join(parts.toArray(byte[][]::new));
  }

  private static byte[] changed(Field field, Random random) {
    int sign = random.nextInt(4) == 0 ? -1 : 1;
    double real = sign * REALS[random.nextInt(REALS.length)];
    return switch (field.type()) {
      case VARINT -> whole(field.number(), sign * WHOLES[random.nextInt(WHOLES.length)]);
      case FLOAT -> real(field.number(), real);
      case DOUBLE -> precise(field.number(), real);
      default -> nested(field.number(), damaged(field.value(), random));
    };
  }

  private static List<Field> fields(byte[] message) {
    var fields = new ArrayList<Field>();
    ByteBuffer in = ByteBuffer.wrap(message);
    try {
      while (in.hasRemaining()) {
        long tag = varint(in);
        int type = (int) tag & 7;
        byte[] value =
            switch (type) {
              case VARINT -> varint(varint(in));
              case DOUBLE -> take(in, 8);
              case FLOAT -> take(in, 4);
              case BYTES -> take(in, varint(in));
              default -> throw new BufferUnderflowException();
            };
        fields.add(new Field((int) (tag >>> 3), type, value));
      }
      return fields;
    } catch (BufferUnderflowException e) {
      return List.of();
    }
  }

  private static byte[] take(ByteBuffer in, long count) {
    if (count < 0 || count > in.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] bytes = new byte[(int) count];
    in.get(bytes);
    return bytes;
  }

  private static long varint(ByteBuffer in) {
    long value = 0;
    byte next = -1;
    for (int shift = 0; next < 0; shift += 7) {
      next = in.get();
      value |= (next & 0x7FL) << shift;
    }
    return value;
  }

  private static byte[] varint(long value) {
    var out = new ByteArrayOutputStream();
    long left = value;
    for (; left >>> 7 != 0; left >>>= 7) {
      out.write((int) left | 0x80);
    }
    out.write((int) left);
    return out.toByteArray();
  }

  private static ByteBuffer little(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
