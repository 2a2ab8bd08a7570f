package org.pitchwork.ssl.codec;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.vision.BallDetection;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.ssl.proto.Messages;
import org.pitchwork.ssl.wire.VisionWire;

/** SSL-Vision's packets. */
public final class VisionCodec {
  /** Of one frame; further detections are dropped. */
  private static final int MOST_BALLS = 64;

  private static final int MOST_ROBOTS_OF_A_TEAM = 32;

  private VisionCodec() {}

  /**
   * Decodes a datagram, leaving its position as it is. The result is empty if the datagram is cut
   * off or holds neither detections nor geometry. Detections that make no sense are left out.
   */
  public static Optional<VisionPacket> decode(ByteBuffer datagram) {
    return Messages.read(VisionWire.Packet.parser(), datagram)
        .map(VisionCodec::packet)
        .filter(packet -> packet.frame().isPresent() || packet.geometry().isPresent());
  }

  public static byte[] encode(VisionPacket packet) {
    VisionWire.Packet.Builder wire = VisionWire.Packet.newBuilder();
    packet.frame().map(VisionCodec::wire).ifPresent(wire::setFrame);
    packet.geometry().map(GeometryEncoder::encode).ifPresent(wire::setGeometry);
    return wire.build().toByteArray();
  }

  /** Returns a datagram that {@link #decode} has read, with all but its detections. */
  public static ByteBuffer withoutDetections(ByteBuffer datagram) {
    VisionWire.Packet wire = Messages.read(VisionWire.Packet.parser(), datagram).orElseThrow();
    return ByteBuffer.wrap(wire.toBuilder().clearFrame().build().toByteArray());
  }

  private static VisionPacket packet(VisionWire.Packet wire) {
    return new VisionPacket(
        wire.hasFrame() ? frame(wire.getFrame()) : Optional.empty(),
        wire.hasGeometry() ? GeometryDecoder.decode(wire.getGeometry()) : Optional.empty());
  }

  private static Optional<CameraFrame> frame(VisionWire.Frame wire) {
    if (!Units.isPlausibleTime(wire.getCapturedAt())) {
      return Optional.empty();
    }
    var balls = new ArrayList<BallDetection>();
    for (VisionWire.Ball ball : wire.getBallsList()) {
      Vec2 position = Units.point(ball.getX(), ball.getY());
      if (Units.isPlausible(position) && balls.size() < MOST_BALLS) {
        balls.add(new BallDetection(position, confidence(ball.getConfidence())));
      }
    }
    var robots = new ArrayList<RobotDetection>();
    addRobots(TeamColor.BLUE, wire.getBlueList(), robots);
    addRobots(TeamColor.YELLOW, wire.getYellowList(), robots);
    return Optional.of(
        new CameraFrame(
            wire.getCamera(),
            Integer.toUnsignedLong(wire.getNumber()),
            wire.getCapturedAt(),
            Units.isPlausibleTime(wire.getSentAt()) ? wire.getSentAt() : wire.getCapturedAt(),
            balls,
            robots));
  }

  private static void addRobots(
      TeamColor team, List<VisionWire.Robot> wires, List<RobotDetection> robots) {
    for (VisionWire.Robot wire : wires.subList(0, Math.min(wires.size(), MOST_ROBOTS_OF_A_TEAM))) {
      Vec2 position = Units.point(wire.getX(), wire.getY());
      int id = wire.getId();
      if (wire.hasId() && id >= 0 && id < Robot.ID_COUNT && Units.isPlausible(position)) {
        Optional<Rotation> heading =
            wire.hasHeading() && Float.isFinite(wire.getHeading())
                ? Optional.of(Rotation.of(wire.getHeading()))
                : Optional.empty();
        robots.add(
            new RobotDetection(team, id, position, heading, confidence(wire.getConfidence())));
      }
    }
  }

  private static double confidence(float wire) {
    return wire > 0 ? Math.min(1, wire) : 0;
  }

  private static VisionWire.Frame wire(CameraFrame frame) {
    VisionWire.Frame.Builder wire =
        VisionWire.Frame.newBuilder()
            .setNumber((int) frame.number())
            .setCapturedAt(frame.capturedAt())
            .setSentAt(frame.sentAt())
            .setCamera(frame.camera());
    for (BallDetection ball : frame.balls()) {
      wire.addBalls(
          VisionWire.Ball.newBuilder()
              .setConfidence((float) ball.confidence())
              .setX(Units.millimetres(ball.position().x()))
              .setY(Units.millimetres(ball.position().y()))
              .setPixelX(0)
              .setPixelY(0));
    }
    for (RobotDetection robot : frame.robots()) {
      if (robot.team() == TeamColor.BLUE) {
        wire.addBlue(wire(robot));
      } else {
        wire.addYellow(wire(robot));
      }
    }
    return wire.build();
  }

  private static VisionWire.Robot wire(RobotDetection robot) {
    VisionWire.Robot.Builder wire =
        VisionWire.Robot.newBuilder()
            .setConfidence((float) robot.confidence())
            .setId(robot.id())
            .setX(Units.millimetres(robot.position().x()))
            .setY(Units.millimetres(robot.position().y()))
            .setPixelX(0)
            .setPixelY(0);
    robot.heading().ifPresent(heading -> wire.setHeading((float) heading.radians()));
    return wire.build();
  }
}
