package org.pitchwork.ssl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Builds packets from the league's field numbers alone, so that our schemas are put to the test.
 */
public final class Packet {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  public static Packet ball(double x, double y) {
    return new Packet().real(1, 1).real(3, x).real(4, y).real(6, 0).real(7, 0);
  }

  public static Packet robot(long id, double x, double y, double heading) {
    return ball(x, y).whole(2, id).real(5, heading);
  }

  /** Starts the detections of camera 0, to which balls (5), yellows (6) and blues (7) are added. */
  public static Packet frame(long number, double time) {
    return new Packet().whole(1, number).precise(2, time).precise(3, time).whole(4, 0);
  }

  public static Packet field(int length, int width) {
    return new Packet().whole(1, length).whole(2, width).whole(3, 1800).whole(4, 180).whole(5, 300);
  }

  public static Packet team(String name, int keeper) {
    Packet team = new Packet().text(1, name).whole(2, 0).whole(3, 0).whole(5, 0);
    return team.whole(6, 4).whole(7, 0).whole(8, keeper);
  }

  public static Packet referee(int stage, int command, Packet yellow, Packet blue) {
    Packet packet = new Packet().whole(1, 2_000_000).whole(2, stage).whole(4, command);
    return packet.whole(5, 1).whole(6, 1_000_000).nested(7, yellow).nested(8, blue);
  }

  public static Packet referee(int command) {
    return referee(1, command, team("", 0), team("", 0));
  }

  public static Packet point(double x, double y) {
    return new Packet().real(1, x).real(2, y);
  }

  /** Returns this as the given field of a new message. */
  public Packet as(int field) {
    return new Packet().nested(field, this);
  }

  public Packet whole(int field, long value) {
    return varint(field << 3).varint(value);
  }

  public Packet real(int field, double value) {
    return varint(field << 3 | 5).raw(little(4).putFloat((float) value).array());
  }

  public Packet precise(int field, double value) {
    return varint(field << 3 | 1).raw(little(8).putDouble(value).array());
  }

  public Packet text(int field, String value) {
    return bytes(field, value.getBytes(UTF_8));
  }

  public Packet nested(int field, Packet value) {
    return bytes(field, value.toBytes());
  }

  public Packet bytes(int field, byte[] value) {
    return varint(field << 3 | 2).varint(value.length).raw(value);
  }

  public Packet varint(long value) {
    long left = value;
    for (; (left & ~0x7FL) != 0; left >>>= 7) {
      bytes.write((int) (left | 0x80));
    }
    bytes.write((int) left);
    return this;
  }

  public Packet raw(byte[] value) {
    bytes.writeBytes(value);
    return this;
  }

  public byte[] toBytes() {
    return bytes.toByteArray();
  }

  public ByteBuffer toBuffer() {
    return ByteBuffer.wrap(toBytes());
  }

  private static ByteBuffer little(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }
}
