package org.pitchwork.monitor;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntSupplier;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZMQ;
import org.zeromq.ZMQException;
import org.zeromq.ZMonitor;

/** Asks on a program's port, and subscribes to the next one. */
final class ZeroMqWire implements Wire {
  private static final int LONGEST_FRAME = 16 << 20;
  private static final int MOST_FRAMES = 4;
  private static final int SLICE_MILLIS = 50;

  /** A subscription follows its handshake, and nothing confirms it. */
  private static final long SUBSCRIBING_NANOS = 200_000_000;

  private final ZContext context = new ZContext();
  private final ZMQ.Socket requests;
  private final ZMQ.Socket notices;
  private final IntSupplier patienceMillis;
  private volatile boolean hungUp;
  private volatile OptionalLong subscribedAt = OptionalLong.empty();

  /** The patience is asked for again and again, so that a wait can be cut short. */
  ZeroMqWire(InetSocketAddress address, IntSupplier patienceMillis) {
    this.patienceMillis = patienceMillis;
    boolean six = address.getAddress() instanceof Inet6Address;
    String host = address.getAddress().getHostAddress();
    String prefix = "tcp://" + (six ? "[" + host + "]" : host) + ":";
    requests = socket(SocketType.REQ, six);
    notices = socket(SocketType.SUB, six);
    notices.setEventHook(
        event ->
            subscribedAt =
                event.getEvent() == ZMonitor.Event.HANDSHAKE_PROTOCOL
                    ? OptionalLong.of(System.nanoTime())
                    : OptionalLong.empty(),
        ZMQ.EVENT_HANDSHAKE_PROTOCOL | ZMQ.EVENT_DISCONNECTED);
    requests.setEventHook(event -> hungUp = true, ZMQ.EVENT_DISCONNECTED);
    notices.subscribe(ZMQ.SUBSCRIPTION_ALL);
    requests.connect(prefix + address.getPort());
    notices.connect(prefix + (address.getPort() + 1));
  }

  @Override
  public List<byte[]> ask(List<byte[]> request) throws IOException {
    long start = System.nanoTime();
    try {
      for (int i = 0; i < request.size(); i++) {
        requests.send(request.get(i), i < request.size() - 1 ? ZMQ.SNDMORE : 0);
      }
      while (!hungUp && (System.nanoTime() - start) / 1_000_000 < patienceMillis.getAsInt()) {
        List<byte[]> reply = receive(requests, 0);
        if (!reply.isEmpty()) {
          return reply;
        }
      }
    } catch (ZMQException e) {
      throw new IOException(e);
    }
    throw new IOException("no answer");
  }

  @Override
  public List<byte[]> notice() {
    return receive(notices, ZMQ.DONTWAIT);
  }

  @Override
  public boolean hearsNotices() {
    return subscribedAt.stream().anyMatch(at -> System.nanoTime() - at > SUBSCRIBING_NANOS);
  }

  @Override
  public void close() {
    context.close();
  }

  private ZMQ.Socket socket(SocketType type, boolean six) {
    ZMQ.Socket socket = context.createSocket(type);
    socket.setIPv6(six);
    socket.setLinger(0);
    socket.setMaxMsgSize(LONGEST_FRAME);
    socket.setReceiveTimeOut(SLICE_MILLIS);
    socket.setSendTimeOut(SLICE_MILLIS);
    socket.setHandshakeIvl(1000);
    return socket;
  }

  private static List<byte[]> receive(ZMQ.Socket socket, int flags) {
    var frames = new ArrayList<byte[]>();
    for (byte[] frame = socket.recv(flags);
        frame != null;
        frame = socket.hasReceiveMore() ? socket.recv(flags) : null) {
      if (frames.size() < MOST_FRAMES) {
        frames.add(frame);
      }
    }
    return frames;
  }
}
