package org.pitchwork.benchmarks.fuzz;

import static org.pitchwork.benchmarks.fuzz.Protobuf.join;
import static org.pitchwork.benchmarks.fuzz.Protobuf.nested;
import static org.pitchwork.benchmarks.fuzz.Protobuf.precise;
import static org.pitchwork.benchmarks.fuzz.Protobuf.real;
import static org.pitchwork.benchmarks.fuzz.Protobuf.whole;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.VisionGeometry;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.ssl.codec.RefereeCodec;
import org.pitchwork.ssl.codec.TrackedCodec;
import org.pitchwork.ssl.codec.VisionCodec;

/** Vision, tracked and referee packets, through the tracker and the tree to the wheels. */
public final class LeaguePackets extends PacketTarget {
  private static final int CYCLES = 5;
  private static final int TRACKED = 2;
  private static final int REFEREE = 3;
  private static final List<Setup> SETUPS =
      Stream.of(
              "",
              "tracker.use = 'plain'",
              "planner.use = 'rrt-connect'\ncontroller.use = 'pid'",
              "planner.use = 'astar'\ncontroller.use = 'fuzzy'\navoidance.use = 'fuzzy-type2'")
          .map(text -> Setup.parse(text, Scrimmage.PLUGINS))
          .toList();

  private final List<byte[]> packets;

  public LeaguePackets() {
    try (var game = new Scrimmage(Setup.DEFAULT, false)) {
      List<VisionPacket> seen =
          game.play(CYCLES).stream()
              .flatMap(report -> report.inputs().vision().stream())
              .map(it -> it.message())
              .toList();
      VisionGeometry geometry =
          seen.stream().flatMap(it -> it.geometry().stream()).findFirst().orElseThrow();
      CameraFrame frame = seen.get(seen.size() - 2).frame().orElseThrow();
      game.simulator.referee().showCard(TeamColor.BLUE, false);
      game.simulator.referee().orderPlacement(TeamColor.BLUE, new Vec2(1, 1), RefereeCommand.STOP);
      packets =
          List.of(
              VisionCodec.encode(VisionPacket.of(frame)),
              VisionCodec.encode(VisionPacket.of(geometry)),
              tracked(frame.capturedAt()),
              RefereeCodec.encode(game.simulator.referee().message()));
    }
  }

  @Override
  List<byte[]> packets() {
    return packets;
  }

  @Override
  void consume(int kind, int variant, ByteBuffer packet) {
    Optional<VisionPacket> vision =
        kind == TRACKED
            ? TrackedCodec.open(packet).map(it -> VisionPacket.of(it.frame()))
            : VisionCodec.decode(packet);
    if (kind == REFEREE ? RefereeCodec.decode(packet).isEmpty() : vision.isEmpty()) {
      throw new InputException("the packet is dropped");
    }
    try (var game = new Scrimmage(SETUPS.get(variant % SETUPS.size()), false)) {
      game.play(CYCLES);
      if (kind == REFEREE) {
        game.referee = RefereeCodec.decode(packet).orElseThrow();
      } else {
        double start = game.simulator.clock().now();
        game.vision =
            real -> later(vision.orElseThrow(), game.simulator.clock().now() - start, real);
      }
      game.play(2 * CYCLES);
      game.vision = real -> real;
      game.play(CYCLES);
    }
  }

  /**
   * The tracker believes only what it sees in several frames, so the packet comes again and again.
   */
  private static VisionPacket later(VisionPacket packet, double seconds, VisionPacket real) {
    Optional<CameraFrame> frame =
        packet
            .frame()
            .map(
                it ->
                    new CameraFrame(
                        it.camera(),
                        it.number() + Math.round(60 * seconds),
                        it.capturedAt() + seconds,
                        it.sentAt() + seconds,
                        it.balls(),
                        it.robots()));
    return new VisionPacket(frame.or(real::frame), packet.geometry(), packet.tracked());
  }

  private static byte[] tracked(double time) {
    byte[] still = join(real(1, 0.1), real(2, 0), real(3, 0));
    byte[] ball = nested(3, nested(1, still), nested(2, still));
    byte[] frame = join(whole(1, 9), precise(2, time), ball, nested(5, nested(2, still)));
    for (int robot = 0; robot < 4; robot++) {
      byte[] name = nested(1, whole(1, robot / 2), whole(2, 1 + robot % 2));
      byte[] place = nested(2, real(1, robot - 1.5), real(2, 0));
      frame = join(frame, nested(4, name, place, real(3, 0), nested(4, still), real(5, 0)));
    }
    return join(nested(1, new byte[] {'a'}), nested(3, frame));
  }
}
