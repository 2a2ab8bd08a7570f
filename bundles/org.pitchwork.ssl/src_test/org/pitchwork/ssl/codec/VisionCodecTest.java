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

  @Test
  void keepsOnlySoManyDetectionsAndCameras() {
    Packet frame = Packet.frame(1, 0);
    Packet geometry = Packet.field(9000, 6000).whole(5, 2_000_000_000).as(1);
    for (int i = 0; i < 100; i++) {
      frame.nested(5, Packet.ball(i, 0)).nested(7, Packet.robot(1, i, 0, 0));
      geometry.nested(2, new Packet().whole(1, i).real(15, 4000));
    }

    assertThat(frameOf(frame).balls()).hasSize(64);
    assertThat(frameOf(frame).robots()).hasSize(32);
    assertThat(geometryOf(geometry).cameras()).hasSize(64);
    assertThat(geometryOf(geometry).field().sideMargin()).isEqualTo(9);
  }

  @Test
  void refusesWhatNoDatagramCanHoldAndWhatIsNestedTooDeep() {
    int room = 65_535 - Packet.frame(1, 0).as(1).toBytes().length - 4;

    assertThat(VisionCodec.decode(Packet.frame(1, 0).as(1).bytes(9, new byte[room]).toBuffer()))
        .isPresent();
    assertThat(VisionCodec.decode(Packet.frame(1, 0).as(1).bytes(9, new byte[room + 1]).toBuffer()))
        .isEmpty();
    assertThat(VisionCodec.decode(withGroups(99))).isPresent();
    assertThat(VisionCodec.decode(withGroups(101))).isEmpty();
  }

  @Test
  void dropsAFieldOrATimeBeyondAllReason() {
    assertThat(VisionCodec.decode(Packet.field(500_001, 6000).as(1).as(2).toBuffer())).isEmpty();
    assertThat(VisionCodec.decode(Packet.field(9000, 299).as(1).as(2).toBuffer())).isEmpty();
    assertThat(VisionCodec.decode(Packet.frame(1, 1e12).as(1).toBuffer())).isEmpty();
  }

  @Test
  void dropsATrackThatIsImpossiblyFast() {
    Packet frame = new Packet().whole(1, 1).precise(2, 0);
    for (int speed : new int[] {99, 100}) {
      Packet robot =
          new Packet().whole(1, speed - 99).whole(2, 1).as(1).nested(2, Packet.point(0, 0));
      frame.nested(4, robot.real(3, 0).nested(4, Packet.point(speed, 0)));
    }

    assertThat(
            TrackedCodec.open(frame.as(3).text(1, "a").toBuffer()).orElseThrow().frame().robots())
        .singleElement()
        .matches(robot -> robot.id() == 0);
  }

  private static ByteBuffer withGroups(int depth) {
    Packet packet = Packet.frame(1, 0).as(1);
    for (int i = 0; i < 2 * depth; i++) {
      packet.varint(9 << 3 | (i < depth ? 3 : 4));
    }
    return packet.toBuffer();
  }

  private static CameraFrame frameOf(Packet frame) {
    return VisionCodec.decode(frame.as(1).toBuffer()).orElseThrow().frame().orElseThrow();
  }

  private static VisionGeometry geometryOf(Packet geometry) {
    return VisionCodec.decode(geometry.as(2).toBuffer()).orElseThrow().geometry().orElseThrow();
  }
}
