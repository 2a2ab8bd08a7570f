package org.pitchwork.ssl.proto;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.MessageLite;
import com.google.protobuf.Parser;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Reads datagrams. Protobuf itself bounds their nesting, at 100, but not their size. */
public final class Messages {
  /** The most bytes that UDP can carry. A log may claim more. */
  public static final int LARGEST_DATAGRAM = 65_535;

  private Messages() {}

  /** Returns the message, if the datagram holds a whole one. Its position stays as it is. */
  public static <M extends MessageLite> Optional<M> read(Parser<M> parser, ByteBuffer datagram) {
    if (datagram.remaining() > LARGEST_DATAGRAM) {
      return Optional.empty();
    }
    byte[] bytes = new byte[datagram.remaining()];
    datagram.duplicate().get(bytes);
    try {
      // parseFrom would name every missing field by reflection, which can take a whole cycle.
      return Optional.of(parser.parsePartialFrom(bytes)).filter(MessageLite::isInitialized);
    } catch (InvalidProtocolBufferException e) {
      return Optional.empty();
    }
  }
}
