package org.pitchwork.radio.xbee;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** The data of the frames that we send to the module. A frame id of 0 asks for no answer. */
final class Requests {
  private static final byte TRANSMIT_64 = 0x00;
  private static final byte TRANSMIT_16 = 0x01;
  private static final byte AT_COMMAND = 0x08;
  private static final byte TRANSMIT_ZIGBEE = 0x10;
  private static final short UNKNOWN_16 = (short) 0xFFFE;
  private static final byte ALL_HOPS = 0;
  private static final int LONGEST_HEAD = 14;

  private Requests() {}

  static byte[] transmit(int id, XbeeAddress to, boolean zigbee, byte[] data) {
    // Nobody acknowledges a broadcast; option 1 says not to wait for that.
    byte options = (byte) (to.value() == XbeeAddress.BROADCAST ? 1 : 0);
    ByteBuffer out = ByteBuffer.allocate(LONGEST_HEAD + data.length);
    if (zigbee) {
      out.put(TRANSMIT_ZIGBEE)
          .put((byte) id)
          .putLong(to.value())
          .putShort(UNKNOWN_16)
          .put(ALL_HOPS);
    } else if (to.wide()) {
      out.put(TRANSMIT_64).put((byte) id).putLong(to.value());
    } else {
      out.put(TRANSMIT_16).put((byte) id).putShort((short) to.value());
    }
    out.put(options).put(data);
    return Arrays.copyOf(out.array(), out.position());
  }

  /** Reads one of the module's parameters, or sets it if a value is given. */
  static byte[] at(int id, String command, byte... value) {
    ByteBuffer out = ByteBuffer.allocate(4 + value.length);
    out.put(AT_COMMAND).put((byte) id).put(command.getBytes(US_ASCII)).put(value);
    return out.array();
  }
}
