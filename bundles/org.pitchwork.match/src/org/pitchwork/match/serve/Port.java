package org.pitchwork.match.serve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.function.Function;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;

/** A UDP port that answers each packet to its sender, and never waits. */
final class Port implements AutoCloseable {
  /** A flood on one port must not hold the simulation up. */
  private static final int MOST_AT_ONCE = 32;

  private final DatagramChannel channel;
  private final Function<ByteBuffer, byte[]> service;
  private final ByteBuffer incoming = ByteBuffer.allocate(1 << 16);

  Port(InetSocketAddress address, Function<ByteBuffer, byte[]> service) {
    this.service = service;
    try {
      channel = DatagramChannel.open();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    try {
      channel.bind(address).configureBlocking(false);
    } catch (IOException e) {
      close();
      boolean busy = e instanceof BindException && String.valueOf(e.getMessage()).contains("use");
      throw new InputException(
          Addresses.show(address),
          0,
          busy
              ? "the port is in use; stop the other simulator, or choose another port"
              : "cannot listen: " + e.getMessage());
    }
  }

  /** Answers what has arrived. */
  void serve() throws IOException {
    for (int i = 0; i < MOST_AT_ONCE; i++) {
      SocketAddress sender = channel.receive(incoming.clear());
      if (sender == null) {
        return;
      }
      reply(service.apply(incoming.flip()), sender);
    }
  }

  private void reply(byte[] packet, SocketAddress sender) {
    try {
      channel.send(ByteBuffer.wrap(packet), sender);
    } catch (IOException e) {
      // A client whose network has gone loses its reply, as it might anyway; the match goes on.
    }
  }

  @Override
  public void close() {
    channel.socket().close();
  }
}
