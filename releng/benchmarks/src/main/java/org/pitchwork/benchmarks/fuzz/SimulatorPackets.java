package org.pitchwork.benchmarks.fuzz;

import static org.pitchwork.benchmarks.fuzz.Protobuf.join;
import static org.pitchwork.benchmarks.fuzz.Protobuf.nested;
import static org.pitchwork.benchmarks.fuzz.Protobuf.real;
import static org.pitchwork.benchmarks.fuzz.Protobuf.whole;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.List;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.match.net.TeamDesk;
import org.pitchwork.match.serve.SimulatorHands;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.physics.Truth;
import org.pitchwork.ssl.server.RobotControlService;
import org.pitchwork.ssl.server.SimulatorControlService;
import org.pitchwork.ssl.server.SynchronousService;
import org.pitchwork.ssl.server.TeamService;

/** The simulation protocol in both directions, its synchronous form, and the team connection. */
public final class SimulatorPackets extends PacketTarget {
  private static final int CYCLES = 5;
  private static final int LARGEST_DATAGRAM = 65_507;
  private static final int COMMANDS = 0;
  private static final int REPLY = 2;
  private static final int STEP = 3;
  private static final int TEAM = 4;
  private static final byte[] MOTION = join(real(1, 1), real(2, 0.5), real(3, 0.1));
  private static final byte[] PLACE = join(real(2, 1), real(3, 1), real(4, 0), real(5, 1));
  private static final List<byte[]> PACKETS =
      List.of(
          join(
              nested(1, whole(1, 1), nested(2, nested(2, MOTION)), real(3, 4), real(4, 45)),
              nested(1, whole(1, 2), nested(2, nested(3, MOTION)), real(5, 9000))),
          nested(
              1,
              nested(1, real(1, 0), PLACE, real(6, 2), whole(8, 1)),
              nested(2, nested(1, whole(1, 1), whole(2, 2)), PLACE, real(7, 1), whole(8, 1))),
          join(
              nested(1, nested(1, new byte[] {'A'}), nested(2, new byte[] {'b', 7})),
              nested(2, whole(1, 1), whole(2, 1))),
          join(
              real(1, 0.02),
              nested(2, nested(1, nested(1, real(1, 0), PLACE, whole(7, 1), whole(9, 1)))),
              nested(3, nested(1, whole(1, 1), nested(2, nested(2, MOTION))))),
          join(nested(1, new byte[] {'B', 'l', 'u', 'e'}), whole(3, 2)));

  @Override
  List<byte[]> packets() {
    return PACKETS;
  }

  @Override
  void consume(int kind, int variant, ByteBuffer packet) throws IOException {
    if (kind == REPLY) {
      reply(packet.limit(Math.min(packet.limit(), LARGEST_DATAGRAM)));
      return;
    }
    try (var game = new Scrimmage(Setup.DEFAULT, false)) {
      var hands =
          new SimulatorHands(
              game.simulator,
              (team, commands) -> game.simulator.radio(team).send(commands),
              speed -> {},
              line -> {});
      game.play(CYCLES);
      if (kind == COMMANDS) {
        new RobotControlService(TeamColor.YELLOW, hands).answer(packet);
      } else if (kind == STEP) {
        var steps =
            new SynchronousService(
                new RobotControlService(TeamColor.YELLOW, hands),
                new SimulatorControlService(hands));
        steps.begin(packet, 0);
        steps.end(List.of());
      } else if (kind == TEAM) {
        // The same bytes are tried as a registration, and then as a request.
        var team = new TeamService(new TeamDesk(game.simulator.referee(), line -> {}));
        team.answer(packet);
        team.answer(packet);
      } else {
        new SimulatorControlService(hands).answer(packet);
      }
      game.play(3 * CYCLES);
      Truth truth = game.simulator.truth();
      if (!truth.ball().position().isFinite()
          || !truth.robots().stream().allMatch(robot -> robot.pose().isFinite())) {
        throw new AssertionError("the simulator has lost its numbers: " + truth);
      }
    }
  }

  private static void reply(ByteBuffer packet) throws IOException {
    try (DatagramChannel simulator = DatagramChannel.open()) {
      simulator.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      String uri = "ssl-sim://127.0.0.1:" + simulator.socket().getLocalPort();
      try (var game =
          new Scrimmage(Setup.DEFAULT.withLink(Slot.RADIO, uri, Scrimmage.PLUGINS), true)) {
        game.play(CYCLES);
        SocketAddress radio = simulator.receive(ByteBuffer.allocate(1));
        simulator.send(packet, radio);
        game.play(CYCLES);
      }
    }
  }
}
