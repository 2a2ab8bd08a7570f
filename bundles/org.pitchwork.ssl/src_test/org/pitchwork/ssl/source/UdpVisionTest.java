package org.pitchwork.ssl.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.vision.TrackedFrame;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.ssl.Packet;
import org.pitchwork.ssl.net.Datagram;
import org.pitchwork.ssl.net.UdpListener;
import org.pitchwork.testkit.FakeContext;

class UdpVisionTest {
  private final Loopback wire = new Loopback();
  private final FakeContext context =
      new FakeContext().set(UdpVisionFactory.UDP.address(), wire.address());

  UdpVisionTest() throws IOException {}

  @AfterEach
  void closeWire() {
    wire.close();
  }

  @Test
  void countsAndDropsACutOffFrameAndReadsALargeOneWhole() {
    Packet frame = Packet.frame(2, 0);
    for (int i = 0; i < 42; i++) {
      frame.nested(6 + i % 2, Packet.robot(i % 16, i, i, 0));
    }
    byte[] large =
        frame.as(1).text(99, "x".repeat(1489 - 3 - frame.as(1).toBytes().length)).toBytes();
    byte[] small = Packet.frame(1, 0).nested(5, Packet.ball(0, 0)).as(1).toBytes();
    try (VisionSource source = new UdpVisionFactory().create(context)) {
      wire.send(Arrays.copyOf(small, small.length - 5));
      wire.send(new byte[0]);
      wire.send(large);

      List<VisionPacket> packets = Loopback.take(source, 1);

      assertThat(large).hasSize(1489);
      assertThat(packets).hasSize(1);
      assertThat(packets.get(0).frame().orElseThrow().robots()).hasSize(42);
      assertThat(context.values()).containsEntry("vision/unreadable packets", 2.0);
      assertThat(context.status().reason()).contains("cut off");
    }
  }

  @Test
  void countsAndDropsRandomDatagrams() {
    var random = new SplittableRandom(1);
    try (VisionSource source = new UdpVisionFactory().create(context)) {
      for (int round = 0; round < 10; round++) {
        for (int i = 0; i < 40; i++) {
          byte[] noise = new byte[random.nextInt(1500)];
          random.nextBytes(noise);
          wire.send(noise);
        }
        wire.send(Packet.frame(round, 0).as(1).toBytes());
        assertThat(Loopback.take(source, 1)).hasSize(1);
      }
      assertThat(context.values()).containsEntry("vision/unreadable packets", 400.0);
    }
  }

  @Test
  void aFloodThatNobodyDrainsKeepsOnlyTheNewestPackets() {
    var arrived = new AtomicInteger();
    var address = new InetSocketAddress(InetAddress.getLoopbackAddress(), wire.port);
    try (UdpListener listener = UdpListener.open(address, "", arrived::incrementAndGet)) {
      // Each arrival reads the clock once. This is a second of four cameras at ten times the rate.
      for (int i = 1; i <= 2401; i++) {
        wire.send(new Packet().varint(i).toBytes());
        int sent = i;
        Loopback.await(() -> sent % 100 != 1 || arrived.get() == sent);
      }

      List<Datagram> kept = listener.drain();

      assertThat(kept.size()).isBetween(UdpListener.CAPACITY - 1, UdpListener.CAPACITY + 1);
      assertThat(kept).extracting(Datagram::payload).contains(new Packet().varint(2400).toBuffer());
      assertThat(listener.trouble().orElseThrow()).contains("the oldest packets are dropped");
    }
  }

  @Test
  void aBusyPortIsNamedWithTheRemedyAndIsFreeOnceClosed() {
    VisionSource first = new UdpVisionFactory().create(context);

    assertThatThrownBy(() -> new UdpVisionFactory().create(context))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(wire.address() + ": the port is in use; stop the program");
    first.close();
    new UdpVisionFactory().create(context).close();
  }

  @Test
  void theTrackedStreamGivesVelocitiesAndTakesOnlyGeometryFromRawVision() throws IOException {
    Packet robot =
        new Packet()
            .nested(1, new Packet().whole(1, 3).whole(2, 2))
            .nested(2, Packet.point(1.5, -2))
            .real(3, 0.5)
            .nested(4, Packet.point(1, 0.25))
            .real(5, -2);
    Packet ball = Packet.point(1, 2).real(3, 0.5).as(1).nested(2, Packet.point(3, 0).real(3, -1));
    Packet frame = new Packet().whole(1, 9).precise(2, 100).nested(3, ball).nested(4, robot);
    try (var raw = new Loopback();
        VisionSource source =
            new TrackedVisionFactory()
                .create(context.set(TrackedVisionFactory.GEOMETRY_PORT, raw.port))) {
      wire.send(new Packet().text(1, "autoref").nested(3, frame).toBytes());
      TrackedFrame tracked = Loopback.take(source, 1).get(0).tracked().orElseThrow();
      raw.send(Packet.frame(1, 0).as(1).nested(2, Packet.field(12000, 9000).as(1)).toBytes());
      VisionPacket geometry = Loopback.take(source, 1).get(0);

      assertThat(tracked.robots())
          .containsExactly(
              new Robot(TeamColor.BLUE, 3, Pose.of(1.5, -2, 0.5), Twist.of(1, 0.25, -2)));
      assertThat(tracked.ball().orElseThrow()).matches(b -> b.height() == 0.5 && b.climb() == -1);
      assertThat(geometry.frame()).isEmpty();
      assertThat(geometry.geometry().orElseThrow().field().length()).isEqualTo(12);
    }
  }
}
