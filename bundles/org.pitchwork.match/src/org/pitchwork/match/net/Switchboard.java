package org.pitchwork.match.net;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.DatagramChannel;
import java.nio.channels.NetworkChannel;
import java.nio.channels.SelectableChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;

/** A match's ports and connections, all served on the thread that calls {@link #serve}. */
public final class Switchboard implements AutoCloseable {
  /** A flood on one port must not hold the match up. */
  private static final int MOST_AT_ONCE = 32;

  private static final int MOST_CHANNELS = 64;

  private final Selector selector;
  private final DatagramChannel outgoing;
  private final ByteBuffer incoming = ByteBuffer.allocate(1 << 16);
  private final Set<InetSocketAddress> failing = new HashSet<>();
  private final Consumer<String> news;

  /** What is done when a channel has something to read. */
  @FunctionalInterface
  private interface Task {
    void run() throws IOException;
  }

  /** Makes one that tells {@code news} once of each address that it cannot send to. */
  public Switchboard(Consumer<String> news) {
    this.news = news;
    try {
      selector = Selector.open();
      outgoing = DatagramChannel.open();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Opens a UDP port that answers each packet to its sender.
   *
   * @throws InputException if the port is busy
   */
  public void answer(InetSocketAddress address, Function<ByteBuffer, byte[]> service) {
    try {
      DatagramChannel channel = DatagramChannel.open();
      open(channel, address, () -> answerAll(channel, service));
    } catch (IOException e) {
      throw cannotListen(address, e);
    }
  }

  /**
   * Opens a TCP port, and hands each new connection to {@code welcome}.
   *
   * @throws InputException if the port is busy
   */
  public void accept(InetSocketAddress address, Consumer<Line> welcome) {
    try {
      ServerSocketChannel channel = ServerSocketChannel.open();
      open(channel, address, () -> connect(channel.accept(), welcome));
    } catch (IOException e) {
      throw cannotListen(address, e);
    }
  }

  /** Sends a packet to hosts or multicast groups. */
  public void send(byte[] packet, List<InetSocketAddress> addresses) {
    for (InetSocketAddress address : addresses) {
      try {
        outgoing.send(ByteBuffer.wrap(packet), address);
      } catch (IOException e) {
        if (failing.add(address)) {
          news.accept("warning: cannot send to " + Addresses.show(address) + ": " + e.getMessage());
        }
      }
    }
  }

  /** Serves what has arrived; if nothing has, waits that many milliseconds for it. */
  public void serve(long millis) {
    try {
      int ready = millis > 0 ? selector.select(millis) : selector.selectNow();
      if (ready == 0) {
        return;
      }
      List<SelectionKey> keys = List.copyOf(selector.selectedKeys());
      selector.selectedKeys().clear();
      for (SelectionKey key : keys) {
        if (key.isValid()) {
          ((Task) key.attachment()).run();
        }
      }
    } catch (ClosedByInterruptException e) {
      // The owner sees the interrupt, and ends the match.
      Thread.currentThread().interrupt();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    try (selector;
        outgoing) {
      for (SelectionKey key : selector.isOpen() ? selector.keys() : Set.<SelectionKey>of()) {
        key.channel().close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private <C extends SelectableChannel & NetworkChannel> void open(
      C channel, InetSocketAddress address, Task task) throws IOException {
    try {
      channel.bind(address);
      int interest = channel.validOps() & (SelectionKey.OP_READ | SelectionKey.OP_ACCEPT);
      channel.configureBlocking(false).register(selector, interest, task);
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  private void connect(@Nullable SocketChannel channel, Consumer<Line> welcome) throws IOException {
    if (channel != null && selector.keys().size() >= MOST_CHANNELS) {
      channel.close();
    } else if (channel != null) {
      var line = new Line(channel);
      channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
      channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, (Task) line::read);
      welcome.accept(line);
    }
  }

  private void answerAll(DatagramChannel channel, Function<ByteBuffer, byte[]> service)
      throws IOException {
    for (int i = 0; i < MOST_AT_ONCE; i++) {
      SocketAddress sender = channel.receive(incoming.clear());
      if (sender == null) {
        return;
      }
      try {
        channel.send(ByteBuffer.wrap(service.apply(incoming.flip())), sender);
      } catch (IOException e) {
        // A client whose network has gone loses its reply, as it might anyway; the match goes on.
      }
    }
  }

  private static InputException cannotListen(InetSocketAddress address, IOException cause) {
    boolean busy =
        cause instanceof BindException && String.valueOf(cause.getMessage()).contains("use");
    return new InputException(
        Addresses.show(address),
        0,
        busy
            ? "the port is in use; stop the program that has it, or choose another port"
            : "cannot listen: " + cause.getMessage());
  }
}
