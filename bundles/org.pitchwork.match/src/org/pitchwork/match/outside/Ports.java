package org.pitchwork.match.outside;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.SocketException;
import java.util.stream.IntStream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;

/**
 * A block of loopback ports for one match. Its first port stays bound until it is closed, which
 * keeps other matches off the rest, also those of other processes.
 */
final class Ports implements AutoCloseable {
  /** Above the league's ports, and below those that systems hand out by themselves. */
  private static final int FIRST = 12_000;

  private static final int SIZE = 16;
  private static final int BLOCKS = 1250;

  private final DatagramSocket claim;
  private int taken;

  private Ports(DatagramSocket claim) {
    this.claim = claim;
  }

  static Ports reserve() {
    for (int block = 0; block < BLOCKS; block++) {
      int first = FIRST + block * SIZE;
      try {
        var claim = new DatagramSocket(loopback(first));
        if (IntStream.range(first + 1, first + SIZE).allMatch(Ports::isFree)) {
          return new Ports(claim);
        }
        claim.close();
      } catch (SocketException e) {
        // Another match has this block.
      }
    }
    throw new InputException("no ports are free from " + FIRST + " to " + (FIRST + BLOCKS * SIZE));
  }

  static InetSocketAddress loopback(int port) {
    return Addresses.parse("127.0.0.1", port);
  }

  /** Throws an {@link InputException} if a program that needs this port would find it taken. */
  static void requireFree(InetSocketAddress address, String program) {
    if (!address.getAddress().isMulticastAddress() && !isFree(address.getPort())) {
      throw new InputException(
          Addresses.show(address),
          0,
          program + " needs this port, and it is in use; stop the other simulator");
    }
  }

  /** Returns a port of the block that has not been given out yet. */
  InetSocketAddress next() {
    if (++taken == SIZE) {
      throw new IllegalStateException("a match has only " + (SIZE - 1) + " ports");
    }
    return loopback(claim.getLocalPort() + taken);
  }

  @Override
  public void close() {
    claim.close();
  }

  private static boolean isFree(int port) {
    try (var udp = new DatagramSocket(loopback(port));
        var tcp = new ServerSocket()) {
      tcp.bind(loopback(port));
      return udp.isBound();
    } catch (IOException e) {
      return false;
    }
  }
}
