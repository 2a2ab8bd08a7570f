package org.pitchwork.radio.support.compact;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.OptionalDouble;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RobotCodec;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.world.Robot;

/** Version 1 of the protocol, all but the motion of a command. Numbers are big-endian. */
public abstract class CompactCodec implements RobotCodec {
  private static final int VERSION = 1;
  private static final int TELEMETRY = 3;
  private static final int TELEMETRY_BYTES = 8;
  private static final int HEAD_AND_CRC = 4;
  private static final int FULL_DRIBBLE = 7;
  private static final int KICK_STEPS_PER_SPEED = 10;
  private static final int HARDEST_KICK = 127;

  private final int kind;
  private final int values;

  /** Makes the codec of one kind of message, in which a robot's motion has so many values. */
  CompactCodec(int kind, int values) {
    this.kind = kind;
    this.values = values;
  }

  /** Returns a command's motion in the units of the wire. */
  abstract double[] motion(RobotCommand command);

  @Override
  public final byte[] encode(List<RobotCommand> commands, long sequence) {
    ByteBuffer out = ByteBuffer.allocate(HEAD_AND_CRC + commands.size() * (2 + 2 * values));
    out.put((byte) (VERSION << 4 | kind)).put((byte) sequence);
    for (RobotCommand command : commands) {
      if (command.id() < 0 || command.id() >= Robot.ID_COUNT) {
        throw new IllegalArgumentException("there is no robot id " + command.id());
      }
      int dribble = steps(command.dribble() * FULL_DRIBBLE, FULL_DRIBBLE);
      out.put((byte) (command.id() << 4 | (command.chargeKicker() ? 8 : 0) | dribble));
      out.put(command.kick().map(CompactCodec::kickByte).orElse((byte) 0));
      putScaledTogether(motion(command), out);
    }
    return out.putShort((short) crc(out.array(), out.position())).array();
  }

  @Override
  public final List<RobotFeedback> decode(byte[] message) {

    if (message.length != TELEMETRY_BYTES
        || message[0] != (VERSION << 4 | TELEMETRY)
        || crc(message, message.length - 2)
            != ByteBuffer.wrap(message).getChar(message.length - 2)) {
      return List.of();
    }
    int millivolts = ByteBuffer.wrap(message).getChar(3);
    int percent = message[5] & 0xFF;
    return List.of(
        new RobotFeedback(
            (message[2] & 0xFF) >> 4,
            (message[2] & 1) != 0,
            millivolts == 0 ? OptionalDouble.empty() : OptionalDouble.of(millivolts / 1000.0),
            percent > 100 ? OptionalDouble.empty() : OptionalDouble.of(percent / 100.0),
            OptionalDouble.empty()));
  }

  private static byte kickByte(Kick kick) {
    int speed = steps(kick.speed() * KICK_STEPS_PER_SPEED, HARDEST_KICK);
    return (byte) (kick.chip() && speed > 0 ? 0x80 | speed : speed);
  }

  /** Rounds to a whole number up to {@code most}, but never rounds something to nothing. */
  private static int steps(double value, int most) {
    return value > 0 ? (int) Math.max(1, Math.min(most, Math.round(value))) : 0;
  }

  /** Keeps the direction of a motion that is beyond the range of the wire. */
  private static void putScaledTogether(double[] motion, ByteBuffer out) {
    double largest = Short.MAX_VALUE;
    for (double value : motion) {
      largest = Math.max(largest, Math.abs(value));
    }
    for (double value : motion) {
      out.putShort((short) Math.round(value * (Short.MAX_VALUE / largest)));
    }
  }

  /** CRC-16/GENIBUS. Without its final inversion, a message padded with zeros would still pass. */
  public static int crc(byte[] bytes, int length) {
    int crc = 0xFFFF;
    for (int i = 0; i < length; i++) {
      crc ^= (bytes[i] & 0xFF) << 8;
      for (int bit = 0; bit < 8; bit++) {
        crc = ((crc & 0x8000) == 0 ? crc << 1 : crc << 1 ^ 0x1021) & 0xFFFF;
      }
    }
    return crc ^ 0xFFFF;
  }
}
