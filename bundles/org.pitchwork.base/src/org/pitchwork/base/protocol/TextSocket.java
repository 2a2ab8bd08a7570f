package org.pitchwork.base.protocol;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;

/** A UDP socket that never waits. One thread may drain it, and any may send. */
public final class TextSocket implements AutoCloseable {
  /** Where Pitchwork listens by default, and where a base does. */
  public static final int REPORT_PORT = 10410;

  public static final int COMMAND_PORT = 10411;

  private static final int MOST_AT_ONCE = 256;

  /** Also the size asked for the system's buffer: two fast lasers fill the usual one in a cycle. */
  private static final int MOST_BYTES_AT_ONCE = 1 << 20;

  /** A datagram that has arrived. */
  public record Letter(String text, InetSocketAddress sender) {}

  private final DatagramChannel channel;
  private final ByteBuffer buffer = ByteBuffer.allocate(65_535);

  private TextSocket(DatagramChannel channel) {
    this.channel = channel;
  }

  /** Opens a socket at an address of this computer, or throws an {@link InputException}. */
  public static TextSocket listen(InetSocketAddress address) {
    try {
      return new TextSocket(bound(DatagramChannel.open(), address));
    } catch (IOException e) {
      throw new InputException(Addresses.show(address), 0, "cannot listen: " + e.getMessage());
    }
  }

  /** Opens a socket on any free port, from which a peer can be reached. */
  public static TextSocket towards(InetSocketAddress peer) {
    return listen(
        peer.getAddress().isLoopbackAddress()
            ? new InetSocketAddress(peer.getAddress(), 0)
            : new InetSocketAddress(0));
  }

  private static DatagramChannel bound(DatagramChannel channel, InetSocketAddress address)
      throws IOException {
    try {
      channel.setOption(StandardSocketOptions.SO_RCVBUF, MOST_BYTES_AT_ONCE);
      channel.bind(address).configureBlocking(false);
      return channel;
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  public int port() {
    return channel.socket().getLocalPort();
  }

  /** Returns what has arrived, oldest first. */
  public List<Letter> drain() {
    var letters = new ArrayList<Letter>();
    int bytes = 0;
    try {
      while (letters.size() < MOST_AT_ONCE
          && bytes < MOST_BYTES_AT_ONCE
          && channel.receive(buffer.clear()) instanceof InetSocketAddress sender) {
        bytes += buffer.position();
        letters.add(new Letter(StandardCharsets.UTF_8.decode(buffer.flip()).toString(), sender));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return letters;
  }

  public void send(Datagram datagram, InetSocketAddress to) throws IOException {
    channel.send(StandardCharsets.UTF_8.encode(datagram.toString()), to);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
