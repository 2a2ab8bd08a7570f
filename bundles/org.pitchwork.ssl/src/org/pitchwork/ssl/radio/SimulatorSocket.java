package org.pitchwork.ssl.radio;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.PortUnreachableException;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.function.Consumer;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.stage.Status;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.ssl.proto.Messages;

/** A socket to one simulator. It never waits, so it needs no thread; trouble becomes a status. */
final class SimulatorSocket implements AutoCloseable {
  /** Seconds for which trouble stays reported after it last happened. */
  private static final double TROUBLE_LASTS = 1;

  private static final int MOST_AT_ONCE = 256;

  private final StageContext context;
  private final String simulator;
  private final DatagramChannel channel;
  private final ByteBuffer incoming = ByteBuffer.allocate(Messages.LARGEST_DATAGRAM);
  private Status status = Status.OK;
  private double troubleTime;

  SimulatorSocket(InetSocketAddress simulator, StageContext context) {
    this.context = context;
    this.simulator = Addresses.show(simulator);
    try {
      channel = DatagramChannel.open();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    try {
      channel.connect(simulator).configureBlocking(false);
    } catch (IOException e) {
      close();
      throw new InputException("cannot reach " + this.simulator + ": " + e.getMessage());
    }
  }

  /** Returns the address from which the simulator sees our packets come. */
  InetAddress localAddress() {
    return channel.socket().getLocalAddress();
  }

  void send(byte[] packet) {
    // The refusal of an earlier packet fails this write instead, so it gets a second try.
    if (!write(packet)) {
      write(packet);
    }
    if (context.clock().now() > troubleTime + TROUBLE_LASTS) {
      report(Status.OK);
    }
  }

  /** Hands over each reply that has arrived; the buffer is used again afterwards. */
  void receive(Consumer<ByteBuffer> reader) {
    receive(channel, reader);
  }

  /** Does the same for another socket, which must not block. */
  void receive(DatagramChannel from, Consumer<ByteBuffer> reader) {
    try {
      for (int i = 0; i < MOST_AT_ONCE && from.receive(incoming.clear()) != null; i++) {
        reader.accept(incoming.flip());
      }
    } catch (IOException e) {
      failed(e);
    }
  }

  void warn(String reason) {
    troubleTime = context.clock().now();
    report(Status.warning(reason));
  }

  void warnOfStrangeReply() {
    warn("the replies from " + simulator + " are not in this protocol; check the port");
  }

  private boolean write(byte[] packet) {
    try {
      channel.write(ByteBuffer.wrap(packet));
      return true;
    } catch (IOException e) {
      failed(e);
      return false;
    }
  }

  private void failed(IOException cause) {
    warn(
        cause instanceof PortUnreachableException
            ? "no simulator listens at " + simulator + "; start one, or change the address"
            : "cannot reach " + simulator + ": " + cause.getMessage());
  }

  private void report(Status next) {
    if (!next.equals(status)) {
      status = next;
      context.report(next);
    }
  }

  @Override
  public void close() {
    channel.socket().close();
  }
}
