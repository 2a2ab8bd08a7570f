package org.pitchwork.match.watch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.sim.physics.Ground;
import org.pitchwork.ssl.server.Teleports;

/**
 * Someone else's simulator, worked through its control port. Each teleport is sent three times: one
 * may be lost, and grSim flings a ball that a dribbler held at the first.
 */
final class RemoteGround implements Ground, AutoCloseable {
  private static final int TIMES = 3;

  /** Seconds between them; more than three frames. */
  private static final double SPACING = 0.06;

  private static final int MOST_ERRORS = 10;

  private record Order(double due, ByteBuffer packet) {}

  private final String name;
  private final DatagramChannel channel;
  private final ByteBuffer incoming = ByteBuffer.allocate(1 << 16);
  private final Supplier<List<Robot>> seen;
  private final Consumer<String> news;
  private final List<Order> orders = new ArrayList<>();
  private final Set<String> said = new HashSet<>();
  private double now;

  RemoteGround(InetSocketAddress control, Supplier<List<Robot>> seen, Consumer<String> news) {
    this.name = Addresses.show(control);
    this.seen = seen;
    this.news = news;
    try {
      channel = DatagramChannel.open();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    try {
      channel.connect(control).configureBlocking(false);
    } catch (IOException e) {
      close();
      throw new InputException(name, 0, "cannot be reached: " + e.getMessage());
    }
  }

  @Override
  public List<Robot> robots() {
    return seen.get();
  }

  @Override
  public void place(Robot robot) {
    order(Teleports.place(robot));
  }

  @Override
  public void place(Ball ball) {
    order(Teleports.place(ball));
  }

  @Override
  public void remove(TeamColor team, int id) {
    order(Teleports.remove(team, id));
  }

  /** Sends what is due by a time of the match's clock, and passes on the simulator's complaints. */
  void work(double time) {
    now = time;
    List<Order> due = orders.stream().filter(order -> order.due() <= time).toList();
    orders.removeIf(order -> order.due() <= time);
    try {
      for (Order order : due) {
        channel.write(order.packet());
      }
      for (int i = 0; i < 64 && channel.receive(incoming.clear()) != null; i++) {
        Teleports.errors(incoming.flip()).forEach(error -> warn("the simulator says " + error));
      }
    } catch (IOException e) {
      warn("no simulator takes teleports at " + name);
    }
  }

  private void order(byte[] packet) {
    for (int i = 0; i < TIMES; i++) {
      orders.add(new Order(now + i * SPACING, ByteBuffer.wrap(packet)));
    }
  }

  private void warn(String trouble) {
    if (said.size() < MOST_ERRORS && said.add(trouble)) {
      news.accept("warning: " + trouble);
    }
  }

  @Override
  public void close() {
    channel.socket().close();
  }
}
