package org.pitchwork.ssl.net;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.DatagramPacket;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.ssl.proto.Messages;

/**
 * Listens for unicast or multicast datagrams on a thread of its own, which stamps them as they
 * arrive. When more come than are drained, the oldest are dropped.
 */
public final class UdpListener implements Inlet {
  /** The most datagrams that wait: a second of four cameras. */
  public static final int CAPACITY = 256;

  private static final int SILENCE_MILLIS = 1000;

  /** Seconds for which an overflow is reported. */
  private static final double OVERFLOW_SHOWN = 3;

  private final BlockingQueue<Datagram> queue = new ArrayBlockingQueue<>(CAPACITY);
  private final DatagramChannel channel;
  private final Memberships memberships;
  private final Clock clock;
  private final String name;
  private final Thread thread;
  private volatile boolean silent;
  private volatile double overflowAt = Double.NEGATIVE_INFINITY;
  private volatile Optional<String> failure = Optional.empty();

  private UdpListener(DatagramChannel channel, Memberships memberships, String name, Clock clock) {
    this.channel = channel;
    this.memberships = memberships;
    this.name = name;
    this.clock = clock;
    thread = new Thread(this::listen, "udp " + name);
    thread.setDaemon(true);
  }

  /**
   * Starts to listen.
   *
   * @param interfaceName where to join a multicast group: a name, an address, or "" for everywhere
   * @throws InputException if the port is busy, or the address or interface is not this computer's
   */
  public static UdpListener open(InetSocketAddress address, String interfaceName, Clock clock) {
    try {
      DatagramChannel channel =
          DatagramChannel.open(
              address.getAddress() instanceof Inet6Address
                  ? StandardProtocolFamily.INET6
                  : StandardProtocolFamily.INET);
      Memberships memberships = bind(channel, address, interfaceName);
      var listener = new UdpListener(channel, memberships, Addresses.show(address), clock);
      listener.thread.start();
      return listener;
    } catch (IOException e) {
      throw new InputException(Addresses.show(address), 0, explain(address, e));
    }
  }

  private static Memberships bind(
      DatagramChannel channel, InetSocketAddress address, String interfaceName) throws IOException {
    try {
      boolean group = address.getAddress().isMulticastAddress();
      // Programs share a group's port. A unicast port is not shared: one would get all the packets.
      channel.setOption(StandardSocketOptions.SO_REUSEADDR, group);
      channel.setOption(StandardSocketOptions.SO_RCVBUF, 1 << 20);
      channel.bind(group ? new InetSocketAddress(address.getPort()) : address);
      channel.socket().setSoTimeout(SILENCE_MILLIS);
      return Memberships.join(channel, address.getAddress(), interfaceName);
    } catch (IOException | InputException e) {
      channel.close();
      throw e;
    }
  }

  private static String explain(InetSocketAddress address, IOException cause) {
    if (cause instanceof BindException && !canListenOn(address)) {
      return "this is not an address of this computer; name where the packets arrive, not who"
          + " sends them, or use 0.0.0.0:"
          + address.getPort();
    }
    boolean busy = cause instanceof BindException && address.getPort() >= 1024;
    return busy
        ? "the port is in use; stop the program that listens there, choose another port, or use"
            + " a multicast address, which programs can share"
        : "cannot listen: " + cause.getMessage();
  }

  private static boolean canListenOn(InetSocketAddress address) {
    try {
      return address.getAddress().isAnyLocalAddress()
          || address.getAddress().isLoopbackAddress()
          || address.getAddress().isMulticastAddress()
          || NetworkInterface.getByInetAddress(address.getAddress()) != null;
    } catch (SocketException e) {
      return true;
    }
  }

  @Override
  public List<Datagram> drain() {
    var datagrams = new ArrayList<Datagram>();
    queue.drainTo(datagrams);
    return datagrams;
  }

  @Override
  public Optional<String> trouble() {
    if (failure.isPresent()) {
      return failure;
    }
    if (silent) {
      return Optional.of("nothing arrives at " + name + memberships.advice());
    }
    return clock.now() - overflowAt < OVERFLOW_SHOWN
        ? Optional.of("more arrives at " + name + " than is used; the oldest packets are dropped")
        : Optional.empty();
  }

  /** Returns once the port is free again. */
  @Override
  public void close() {
    try {
      channel.close();
      thread.join(SILENCE_MILLIS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void listen() {
    byte[] buffer = new byte[Messages.LARGEST_DATAGRAM];
    while (channel.isOpen()) {
      var packet = new DatagramPacket(buffer, buffer.length);
      try {
        channel.socket().receive(packet);
        silent = false;
        enqueue(
            new Datagram(
                clock.now(),
                Optional.of(new InetSocketAddress(packet.getAddress(), packet.getPort())),
                ByteBuffer.wrap(Arrays.copyOf(buffer, packet.getLength()))));
      } catch (SocketTimeoutException e) {
        silent = true;
        memberships.renew();
      } catch (IOException e) {
        failure = Optional.of("stopped listening at " + name + ": " + e.getMessage());
        return;
      }
    }
  }

  private void enqueue(Datagram datagram) {
    while (!queue.offer(datagram)) {
      queue.poll();
      overflowAt = datagram.time();
    }
  }
}
