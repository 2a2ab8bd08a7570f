package org.pitchwork.ssl.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.pitchwork.api.stage.Source;

/** A sender on this computer, with a port that was free for its listener. */
final class Loopback implements AutoCloseable {
  /** Only ends a hang; nothing is judged by it. */
  private static final long MOST_NANOS = 60_000_000_000L;

  private final DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
  final int port;

  Loopback() throws IOException {
    try (var probe = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      port = probe.getLocalPort();
    }
  }

  String address() {
    return "127.0.0.1:" + port;
  }

  void send(byte[] bytes) {
    try {
      socket.send(new DatagramPacket(bytes, bytes.length, InetAddress.getLoopbackAddress(), port));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void await(BooleanSupplier condition) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > MOST_NANOS) {
        throw new AssertionError("the condition never held");
      }
      LockSupport.parkNanos(1_000_000);
    }
  }

  /** Polls until that many messages have come. */
  static <T> List<T> take(Source<T> source, int count) {
    var messages = new ArrayList<T>();
    await(
        () -> {
          source.poll().forEach(received -> messages.add(received.message()));
          return messages.size() >= count;
        });
    return messages;
  }

  @Override
  public void close() {
    socket.close();
  }
}
