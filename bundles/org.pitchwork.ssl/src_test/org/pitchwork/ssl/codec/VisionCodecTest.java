package org.pitchwork.ssl.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.vision.BallDetection;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.vision.VisionGeometry;
import org.pitchwork.api.vision.VisionGeometry.Camera;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.ssl.Packet;

class VisionCodecTest {
  private static final VisionPacket FULL =
      new VisionPacket(
          Optional.of(
              new CameraFrame(
                  3,
                  4_000_000_000L,
                  -1,
                  -0.99,
                  List.of(new BallDetection(new Vec2(0.25, -1), 0.5)),
                  List.of(
                      new RobotDetection(
                          TeamColor.BLUE, 15, new Vec2(1.5, -2), Optional.of(Rotation.of(1.5)), 1),
                      new RobotDetection(TeamColor.YELLOW, 0, Vec2.ZERO, Optional.empty(), 1)))),
          Optional.of(
              new VisionGeometry(
                  Field.DIVISION_A,
                  List.of(new Camera(3, new Vec2(-3, 1), 6)),
                  Optional.of(BallModel.TYPICAL))));

  @Test
  void readsMillimetresAsMetresAndYellowBeforeBlue() {
    CameraFrame frame =
        frameOf(
            Packet.frame(7, -1)
                .nested(5, Packet.ball(250, -1000))
                .nested(6, Packet.robot(2, 1500, -2000, 1.5)));

    assertThat(frame.capturedAt()).isEqualTo(-1);
    assertThat(frame.balls()).containsExactly(new BallDetection(new Vec2(0.25, -1), 1));
    assertThat(frame.robots())
        .containsExactly(
            new RobotDetection(
                TeamColor.YELLOW, 2, new Vec2(1.5, -2), Optional.of(Rotation.of(1.5)), 1));
  }

  @Test
  void keepsIdsUpToFifteenAndMakesNoRobotOfADetectionWithoutAnId() {
    Packet frame = Packet.frame(1, 0).nested(7, Packet.ball(5, 5));
    for (long id : new long[] {0, 11, 15, 16, 0xFFFFFFFFL}) {
      frame.nested(7, Packet.robot(id, 0, 0, 0));
    }

    assertThat(frameOf(frame).robots()).extracting(RobotDetection::id).containsExactly(0, 11, 15);
  }

  @Test
  void leavesOutWhatIsNotANumber() {
    CameraFrame frame =
        frameOf(
            Packet.frame(1, 0)
                .nested(5, Packet.ball(Double.NaN, 0))
                .nested(7, Packet.robot(1, 1e30, 0, 0))
                .nested(7, Packet.robot(2, 0, 0, Double.NaN)));

    assertThat(frame.balls()).isEmpty();
    assertThat(frame.robots()).singleElement().matches(robot -> robot.heading().isEmpty());
    assertThat(VisionCodec.decode(Packet.frame(1, Double.NaN).as(1).toBuffer())).isEmpty();
  }

  @Test
  void takesTheDefenseAreaFromItsLineWhenTheSizesAreMissing() {
    Packet line =
        new Packet()
            .text(1, "LeftPenaltyStretch")
            .nested(2, Packet.point(-4195, -1795))
            .nested(3, Packet.point(-4195, 1795))
            .real(4, 10);

    Field field = geometryOf(Packet.field(12000, 9000).nested(6, line).as(1)).field();

    assertThat(field.defenseDepth()).isCloseTo(1.8, within(0.01)).isNotEqualTo(1.8);
    assertThat(field.defenseWidth()).isCloseTo(3.59, within(1e-6));
  }

  @Test
  void findsACameraFromItsRotationWhenItsPositionIsMissing() {
    // A quarter turn about z takes the camera's place (1, 2, 4) to (-2, 1, 4).
    double half = Math.sqrt(0.5);
    Packet camera = new Packet().whole(1, 2).real(8, half).real(9, half);
    camera.real(10, 2000).real(11, -1000).real(12, -4000);

    Camera found = geometryOf(Packet.field(9000, 6000).as(1).nested(2, camera)).cameras().get(0);

    assertThat(found.position().distanceTo(new Vec2(1, 2))).isLessThan(1e-3);
    assertThat(found.height()).isCloseTo(4, within(1e-3));
  }

  @Test
  void keepsTheDetectionsOfAPacketWithTheGeometryOf2010() {
    Packet old = new Packet().whole(1, 10).whole(2, 6050).whole(3, 4050).whole(4, 1).whole(5, 1);
    Packet both = Packet.frame(1, 0).as(1).nested(2, old.whole(6, 700).as(1));

    VisionPacket packet = VisionCodec.decode(both.toBuffer()).orElseThrow();

    assertThat(packet.frame()).isPresent();
    assertThat(packet.geometry()).isEmpty();
  }

  @Test
  void readsWhatItWrites() {
    assertThat(VisionCodec.decode(ByteBuffer.wrap(VisionCodec.encode(FULL)))).contains(FULL);
  }

  @Test
  void neverUsesHalfOfACutOffFrame() {
    byte[] whole = VisionCodec.encode(VisionPacket.of(FULL.frame().orElseThrow()));
    for (int length = 0; length < whole.length; length++) {
      assertThat(VisionCodec.decode(ByteBuffer.wrap(whole, 0, length))).isEmpty();
    }
  }

  @Test
  void givesOnlySaneValuesForDamagedPackets() {
    var random = new SplittableRandom(5);
    int read = 0;
    for (int i = 0; i < 3000; i++) {
      byte[] bytes = VisionCodec.encode(FULL);
      for (int slips = random.nextInt(1, 5); slips > 0; slips--) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      Optional<VisionPacket> packet = VisionCodec.decode(ByteBuffer.wrap(bytes));
      read += packet.isPresent() ? 1 : 0;
      assertThat(packet.toString()).doesNotContain("NaN", "Infinity");
    }
    assertThat(read).isBetween(100, 2900);
  }

  private static CameraFrame frameOf(Packet frame) {
    return VisionCodec.decode(frame.as(1).toBuffer()).orElseThrow().frame().orElseThrow();
  }

  private static VisionGeometry geometryOf(Packet geometry) {
    return VisionCodec.decode(geometry.as(2).toBuffer()).orElseThrow().geometry().orElseThrow();
  }
}
