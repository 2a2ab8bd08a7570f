package org.pitchwork.recording.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/** Writes big-endian values; {@link In} reads them. */
final class Out {
  private ByteBuffer bytes = ByteBuffer.allocate(1 << 13);
  private boolean exact = true;

  /** Chooses between 8 and 4 bytes for the real numbers that follow. */
  void exact(boolean doubles) {
    exact = doubles;
  }

  void real(double value) {
    if (exact) {
      room(8).putDouble(value);
    } else {
      room(4).putFloat((float) value);
    }
  }

  /** Seven bits a byte, least first, with the sign in the lowest bit. */
  void whole(long value) {
    long left = (value << 1) ^ (value >> 63);
    for (; (left & ~0x7FL) != 0; left >>>= 7) {
      room(1).put((byte) (left | 0x80));
    }
    room(1).put((byte) left);
  }

  void flag(boolean value) {
    whole(value ? 1 : 0);
  }

  void raw(byte[] value) {
    room(value.length).put(value);
  }

  void text(String value) {
    byte[] encoded = value.getBytes(UTF_8);
    whole(encoded.length);
    raw(encoded);
  }

  /** By name, so that constants may be added and reordered. */
  void constant(Enum<?> value) {
    text(value.name());
  }

  void point(Vec2 value) {
    real(value.x());
    real(value.y());
  }

  void pose(Pose value) {
    point(value.position());
    real(value.heading().radians());
  }

  void twist(Twist value) {
    point(value.linear());
    real(value.angular());
  }

  void maybe(OptionalDouble value) {
    flag(value.isPresent());
    value.ifPresent(this::real);
  }

  <T> void maybe(Optional<T> value, BiConsumer<Out, T> form) {
    flag(value.isPresent());
    value.ifPresent(present -> form.accept(this, present));
  }

  <T> void list(Collection<T> values, BiConsumer<Out, T> form) {
    whole(values.size());
    values.forEach(value -> form.accept(this, value));
  }

  ByteBuffer finish() {
    return bytes.flip();
  }

  private ByteBuffer room(int size) {
    if (bytes.remaining() < size) {
      bytes = ByteBuffer.allocate(2 * bytes.capacity() + size).put(bytes.flip());
    }
    return bytes;
  }
}
