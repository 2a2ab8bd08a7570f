package org.pitchwork.match.serve;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.match.Match;
import org.pitchwork.match.Opened;
import org.pitchwork.match.net.TeamDesk;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;

/** The other end of a server's ports, in the test's own thread. Messages are given in hex. */
final class Client implements AutoCloseable {
  /** Only ends a hang; nothing is judged by it. */
  private static final int MOST_STEPS = 2000;

  final List<String> news = new ArrayList<>();
  final Match match = new Match(Division.B, SimSettings.clean(), 1);
  final DatagramSocket vision = socket();
  final DatagramSocket referee = socket();
  final InetSocketAddress blue = freeAddress();
  final InetSocketAddress yellow = freeAddress();
  final InetSocketAddress control = freeAddress();
  final InetSocketAddress desk = freeAddress();
  final Server server;
  private final DatagramSocket out = socket();
  private final Opened opened = new Opened();

  Client(Terms terms) throws IOException {
    var endpoints =
        new Endpoints(
            Map.of(TeamColor.BLUE, blue, TeamColor.YELLOW, yellow),
            control,
            List.of(addressOf(vision)),
            List.of(addressOf(referee)),
            Optional.of(new TeamDesk.Door(desk, true)));
    server = opened.add(new Server(match.lineUp(), endpoints, terms, news::add));
    List.of(vision, referee, out).forEach(opened::add);
  }

  void send(InetSocketAddress port, String hex) throws IOException {
    byte[] bytes = HexFormat.of().parseHex(hex);
    out.send(new DatagramPacket(bytes, bytes.length, port));
  }

  /** Steps the server until it waits for a team. */
  void settle() {
    for (double before = -1; before != match.time(); ) {
      before = match.time();
      server.step();
    }
  }

  void stepUntil(BooleanSupplier done) {
    for (int i = 0; !done.getAsBoolean(); i++) {
      if (i == MOST_STEPS) {
        throw new AssertionError("it never happened: " + news);
      }
      server.step();
    }
  }

  Socket connect(InetSocketAddress port) throws IOException {
    Socket socket = opened.add(new Socket(port.getAddress(), port.getPort()));
    socket.setTcpNoDelay(true);
    socket.setSoTimeout(5000);
    return socket;
  }

  /** Sends a message of under 128 bytes after its length. */
  static void write(Socket socket, String hex) throws IOException {
    HexFormat format = HexFormat.of();
    socket
        .getOutputStream()
        .write(format.parseHex(format.toHexDigits((byte) (hex.length() / 2)) + hex));
  }

  /** Steps the server until it has sent a message, and returns that as Latin-1 text. */
  String read(Socket socket) throws IOException {
    InputStream in = socket.getInputStream();
    stepUntil(() -> available(in) > 0);
    int length = in.read();
    length = length < 0x80 ? length : (length & 0x7f) | (in.read() << 7);
    return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
  }

  static int available(InputStream in) {
    try {
      return in.available();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    opened.close();
  }

  static DatagramSocket socket() throws IOException {
    var socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());
    socket.setSoTimeout(5000);
    return socket;
  }

  /** Returns a port that is free for both UDP and TCP. */
  static InetSocketAddress freeAddress() throws IOException {
    for (int tries = 0; ; tries++) {
      try (var tcp = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
          var udp = new DatagramSocket(tcp.getLocalSocketAddress())) {
        return addressOf(udp);
      } catch (BindException e) {
        if (tries == 10) {
          throw e;
        }
      }
    }
  }

  static InetSocketAddress addressOf(DatagramSocket socket) {
    return (InetSocketAddress) socket.getLocalSocketAddress();
  }
}
