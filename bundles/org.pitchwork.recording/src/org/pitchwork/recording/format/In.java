package org.pitchwork.recording.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/** Reads what {@link Out} wrote. Damaged bytes give an unchecked exception, and never a hang. */
final class In {
  /** In all lists of one record together. An item takes far more memory than bytes of the file. */
  private static final int MOST_ITEMS = 500_000;

  private final ByteBuffer bytes;
  private int items;
  private boolean exact = true;

  In(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  void exact(boolean doubles) {
    exact = doubles;
  }

  double real() {
    return exact ? bytes.getDouble() : bytes.getFloat();
  }

  long whole() {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes.get();
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return (value >>> 1) ^ -(value & 1);
      }
    }
  }

  int integer() {
    return Math.toIntExact(whole());
  }

  boolean flag() {
    return whole() != 0;
  }

  String text() {
    byte[] encoded = new byte[size()];
    bytes.get(encoded);
    return new String(encoded, UTF_8);
  }

  <E extends Enum<E>> E constant(Class<E> type) {
    return Enum.valueOf(type, text());
  }

  Vec2 point() {
    return new Vec2(real(), real());
  }

  Pose pose() {
    return new Pose(point(), Rotation.of(real()));
  }

  Twist twist() {
    return new Twist(point(), real());
  }

  OptionalDouble maybeReal() {
    return flag() ? OptionalDouble.of(real()) : OptionalDouble.empty();
  }

  <T> Optional<T> maybe(Function<In, T> form) {
    return flag() ? Optional.of(form.apply(this)) : Optional.empty();
  }

  <T> List<T> list(Function<In, T> form) {
    var values = new ArrayList<T>();
    for (int left = size(); left > 0; left--) {
      if (++items > MOST_ITEMS) {
        throw new IllegalArgumentException("too many items");
      }
      values.add(form.apply(this));
    }
    return List.copyOf(values);
  }

  /** Every item takes a byte at least, which bounds what a damaged count can allocate. */
  private int size() {
    long size = whole();
    if (size < 0 || size > bytes.remaining()) {
      throw new BufferUnderflowException();
    }
    return (int) size;
  }
}
