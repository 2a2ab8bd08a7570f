package org.pitchwork.radio.xbee;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.pitchwork.radio.support.Arrival;

/** A frame from the module. */
sealed interface Reply {
  /** A robot's message. Only 802.15.4 frames carry its signal strength. */
  record Data(XbeeAddress from, Arrival arrival) implements Reply {}

  /** What became of a transmit request; a code of 0 means delivered. */
  record Delivery(int frameId, int code) implements Reply {}

  /** The answer to an AT command, with a value if it read one. */
  record Answer(int frameId, String command, OptionalInt value) implements Reply {}

  /** The module has restarted, and forgotten what was set. */
  record Restart() implements Reply {}

  /** Reads frame data. Returns nothing for a frame that is cut short or of no use to us. */
  static Optional<Reply> parse(byte[] frame) {
    ByteBuffer in = ByteBuffer.wrap(frame);
    try {
      return switch (unsigned(in)) {
        case 0x80 ->
            data(new XbeeAddress(in.getLong(), true), OptionalDouble.of(-unsigned(in)), in);
        case 0x81 ->
            data(new XbeeAddress(in.getChar(), false), OptionalDouble.of(-unsigned(in)), in);
        case 0x90 -> data(new XbeeAddress(in.getLong(), true), OptionalDouble.empty(), skip(in, 2));
        // With AO = 1 the same comes with its endpoints, cluster and profile.
        case 0x91 -> data(new XbeeAddress(in.getLong(), true), OptionalDouble.empty(), skip(in, 8));
        case 0x89 -> Optional.of(new Delivery(unsigned(in), unsigned(in)));
        case 0x8B -> Optional.of(new Delivery(unsigned(in), unsigned(skip(in, 3))));
        case 0x88 -> Optional.of(answer(in));
        // Modem status 0 is a hardware reset and 1 a watchdog reset.
        case 0x8A -> unsigned(in) <= 1 ? Optional.of(new Restart()) : Optional.empty();
        default -> Optional.empty();
      };
    } catch (BufferUnderflowException e) {
      return Optional.empty();
    }
  }

  private static Optional<Reply> data(XbeeAddress from, OptionalDouble signal, ByteBuffer in) {
    skip(in, 1); // receive options
    return Optional.of(new Data(from, new Arrival(take(in, in.remaining()), signal)));
  }

  private static Answer answer(ByteBuffer in) {
    int frameId = unsigned(in);
    String command = new String(take(in, 2), US_ASCII);
    skip(in, 1); // status; a refusal shows as a missing value
    OptionalInt value = OptionalInt.empty();
    while (in.hasRemaining()) {
      value = OptionalInt.of(value.orElse(0) << 8 | unsigned(in));
    }
    return new Answer(frameId, command, value);
  }

  private static int unsigned(ByteBuffer in) {
    return in.get() & 0xFF;
  }

  private static ByteBuffer skip(ByteBuffer in, int count) {
    return in.get(new byte[count]);
  }

  private static byte[] take(ByteBuffer in, int count) {
    byte[] bytes = new byte[count];
    in.get(bytes);
    return bytes;
  }
}
