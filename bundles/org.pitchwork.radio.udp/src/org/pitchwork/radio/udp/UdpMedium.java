package org.pitchwork.radio.udp;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.stage.Status;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.radio.support.Arrival;
import org.pitchwork.radio.support.Medium;
import org.pitchwork.radio.support.Message;

/** One socket for all robots. They answer to the port that the commands come from. */
final class UdpMedium implements Medium {
  /** Small enough that no network splits it. */
  private static final int MOST_BYTES = 508;

  private static final int MOST_AT_ONCE = 256;

  private final InetSocketAddress everyone;
  private final Map<Integer, InetSocketAddress> robots;
  private final InetSocketAddress local;
  private final ByteBuffer incoming = ByteBuffer.allocate(2048);
  private volatile @Nullable DatagramChannel channel;
  private Status status = Status.OK;

  UdpMedium(InetSocketAddress everyone, Map<Integer, InetSocketAddress> robots, int localPort) {
    this.everyone = everyone;
    this.robots = robots;
    boolean onlyThisComputer =
        everyone.getAddress().isLoopbackAddress()
            && robots.values().stream().allMatch(robot -> robot.getAddress().isLoopbackAddress());
    local =
        onlyThisComputer
            ? new InetSocketAddress(everyone.getAddress(), localPort)
            : new InetSocketAddress(localPort);
  }

  @Override
  public boolean hasAddress(int robot) {
    return robots.containsKey(robot);
  }

  @Override
  public int mostBytes(int receiver) {
    return MOST_BYTES;
  }

  @Override
  public double seconds(Message message) {
    return 0;
  }

  @Override
  public void open() throws IOException {
    DatagramChannel opened = DatagramChannel.open();
    channel = opened;
    opened.setOption(StandardSocketOptions.SO_BROADCAST, true).configureBlocking(false);
    // When Wi-Fi stalls, the system drops what does not fit here instead of sending it late.
    opened.setOption(StandardSocketOptions.SO_SNDBUF, 8192);
    try {
      opened.bind(local);
    } catch (IOException e) {
      throw new IOException(
          "cannot use port "
              + local.getPort()
              + " ("
              + e.getMessage()
              + "); close the program that has it, or change 'local-port'",
          e);
    }
  }

  @Override
  public boolean ready() {
    return true;
  }

  /** One robot's bad address must not silence the others, so a failure is only a warning. */
  @Override
  public void write(List<Message> messages) throws IOException {
    DatagramChannel open = opened();
    status = Status.OK;
    for (Message message : messages) {
      InetSocketAddress to = robots.getOrDefault(message.receiver(), everyone);
      try {
        open.send(ByteBuffer.wrap(message.bytes()), to);
      } catch (IOException e) {
        status = Status.warning("cannot send to " + Addresses.show(to) + ": " + e.getMessage());
      }
    }
  }

  @Override
  public List<Arrival> read() throws IOException {
    var arrivals = new ArrayList<Arrival>();
    while (arrivals.size() < MOST_AT_ONCE && opened().receive(incoming.clear()) != null) {
      arrivals.add(new Arrival(Arrays.copyOf(incoming.array(), incoming.position())));
    }
    return arrivals;
  }

  @Override
  public Status status() {
    return status;
  }

  @Override
  public void close() {
    DatagramChannel open = channel;
    if (open != null) {
      open.socket().close();
    }
  }

  private DatagramChannel opened() throws IOException {
    DatagramChannel open = channel;
    if (open == null || !open.isOpen()) {
      throw new IOException("the socket was closed");
    }
    return open;
  }
}
