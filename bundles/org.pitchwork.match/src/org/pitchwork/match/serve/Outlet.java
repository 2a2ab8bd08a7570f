package org.pitchwork.match.serve;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.pitchwork.core.net.Addresses;

/** Sends packets to hosts or multicast groups, and says once of each that it cannot be reached. */
final class Outlet implements AutoCloseable {
  private final DatagramSocket socket;
  private final Consumer<String> news;
  private final Set<InetSocketAddress> failing = new HashSet<>();

  Outlet(Consumer<String> news) {
    this.news = news;
    try {
      socket = new DatagramSocket();
    } catch (SocketException e) {
      throw new UncheckedIOException(e);
    }
  }

  void send(byte[] packet, List<InetSocketAddress> addresses) {
    for (InetSocketAddress address : addresses) {
      try {
        socket.send(new DatagramPacket(packet, packet.length, address));
      } catch (IOException e) {
        if (failing.add(address)) {
          news.accept("warning: cannot send to " + Addresses.show(address) + ": " + e.getMessage());
        }
      }
    }
  }

  @Override
  public void close() {
    socket.close();
  }
}
