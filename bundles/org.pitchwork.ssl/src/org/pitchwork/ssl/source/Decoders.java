package org.pitchwork.ssl.source;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.vision.BallDetection;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.vision.VisionGeometry;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.ssl.codec.RefereeCodec;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.ssl.net.Datagram;

/** Makes a fresh decoder for each of the league's streams. */
final class Decoders {
  static {
    // Loading protobuf's classes must not be left to the first cycle that has a packet.
    var ball = new BallDetection(Vec2.ZERO, 1);
    var robot = new RobotDetection(TeamColor.BLUE, 0, Vec2.ZERO, Optional.of(Rotation.ZERO), 1);
    var frame = new CameraFrame(0, 0, 0, 0, List.of(ball), List.of(robot));
    var geometry =
        new VisionGeometry(
            Field.DIVISION_B,
            List.of(new VisionGeometry.Camera(0, Vec2.ZERO, 4)),
            Optional.of(BallModel.TYPICAL));
    VisionCodec.decode(
        ByteBuffer.wrap(
            VisionCodec.encode(new VisionPacket(Optional.of(frame), Optional.of(geometry)))));
    RefereeCodec.decode(
        ByteBuffer.wrap(RefereeCodec.encode(RefereeMessage.of(0, RefereeCommand.HALT, 0))));
  }

  private Decoders() {}

  static Decoder<VisionPacket> vision() {
    return (datagram, notes) ->
        counted(VisionCodec.decode(datagram.payload()), "vision", datagram, notes);
  }

  static Decoder<VisionPacket> tracked() {
    return new SeenTracks();
  }

  static Decoder<RefereeMessage> referee() {
    return new Controllers("", "");
  }

  static <T> Optional<T> counted(
      Optional<T> decoded, String stream, Datagram datagram, Notes notes) {
    if (decoded.isEmpty()) {
      notes.unreadable(datagram, stream);
    }
    return decoded;
  }
}
