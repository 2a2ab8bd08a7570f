package org.pitchwork.ssl.source;

import java.util.Optional;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.ssl.net.Datagram;

/** Takes just the field's geometry from raw vision, since the tracked stream has none. */
final class GeometryOnly implements Decoder<VisionPacket> {
  private final Decoder<VisionPacket> vision = Decoders.vision();

  @Override
  public Optional<VisionPacket> decode(Datagram datagram, Notes notes) {
    return vision.decode(datagram, notes).flatMap(VisionPacket::geometry).map(VisionPacket::of);
  }

  /** The datagram may hold detections too, which a recording must not bring back. */
  @Override
  public Optional<Received<VisionPacket>> receive(Datagram datagram, Notes notes) {
    return decode(datagram, notes)
        .map(
            packet ->
                new Received<>(
                    datagram.time(), packet, VisionCodec.withoutDetections(datagram.payload())));
  }
}
