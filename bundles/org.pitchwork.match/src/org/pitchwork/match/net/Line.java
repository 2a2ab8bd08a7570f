package org.pitchwork.match.net;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.Optional;

/**
 * A TCP connection on which each message follows its length as a varint. It never waits: a peer
 * that sends too much, or does not read, is hung up on.
 */
public final class Line {
  private static final int LONGEST_MESSAGE = 65_535;
  private static final int LONGEST_HEAD = 3;

  private final SocketChannel channel;
  private final ByteBuffer unread = ByteBuffer.allocate(LONGEST_HEAD + LONGEST_MESSAGE + 1);
  private Runnable arrived = () -> {};
  private Runnable ended = () -> {};

  Line(SocketChannel channel) {
    this.channel = channel;
  }

  /** Says what to do when bytes have arrived, and when the connection has ended. */
  public void listen(Runnable onArrival, Runnable onEnd) {
    arrived = onArrival;
    ended = onEnd;
  }

  /** Returns the next message, if all of it has arrived. */
  public Optional<ByteBuffer> take() {
    int length = 0;
    int head = 0;
    for (boolean more = true; more; head++) {
      if (head == unread.position() || !channel.isOpen()) {
        return Optional.empty();
      }
      length |= (unread.get(head) & 0x7f) << (7 * head);
      more = unread.get(head) < 0;
      if (length > LONGEST_MESSAGE || (more && head + 1 == LONGEST_HEAD)) {
        hangUp();
        return Optional.empty();
      }
    }
    if (unread.position() < head + length) {
      return Optional.empty();
    }
    byte[] message = new byte[length];
    unread.flip().position(head).get(message).compact();
    return Optional.of(ByteBuffer.wrap(message));
  }

  public void send(byte[] message) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + 1 + message.length);
    int length = message.length;
    for (; length > 0x7f; length >>>= 7) {
      bytes.put((byte) (length | 0x80));
    }
    bytes.put((byte) length).put(message).flip();
    try {
      channel.write(bytes);
    } catch (IOException e) {
      // The bytes remain, which ends the connection below.
    }
    if (bytes.hasRemaining()) {
      hangUp();
    }
  }

  public void hangUp() {
    if (channel.isOpen()) {
      try {
        channel.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      ended.run();
    }
  }

  void read() {
    boolean open;
    try {
      open = unread.hasRemaining() && channel.read(unread) >= 0;
    } catch (IOException e) {
      open = false;
    }
    if (open) {
      arrived.run();
    } else {
      hangUp();
    }
  }
}
