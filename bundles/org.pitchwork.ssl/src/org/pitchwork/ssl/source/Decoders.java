package org.pitchwork.ssl.source;

import java.util.Optional;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.ssl.codec.RefereeCodec;
import org.pitchwork.ssl.codec.TrackedCodec;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.ssl.net.Datagram;

/** Makes a fresh decoder for each of the league's streams. */
final class Decoders {
  private Decoders() {}

  static Decoder<VisionPacket> vision() {
    return (datagram, notes) ->
        counted(VisionCodec.decode(datagram.payload()), "vision", datagram, notes);
  }

  static Decoder<VisionPacket> tracked() {
    var sender = new OneSender();
    return (datagram, notes) ->
        counted(TrackedCodec.open(datagram.payload()), "tracked vision", datagram, notes)
            .filter(envelope -> sender.admits(envelope.source(), datagram, "trackers", notes))
            .map(envelope -> VisionPacket.of(envelope.frame()));
  }

  static Decoder<RefereeMessage> referee() {
    var sender = new OneSender();
    return (datagram, notes) -> {
      Optional<RefereeCodec.Envelope> admitted =
          counted(RefereeCodec.open(datagram.payload()), "a referee's", datagram, notes)
              .filter(
                  envelope ->
                      sender.admits(envelope.source(), datagram, "game controllers", notes));
      if (admitted.isPresent() && admitted.get().unknownCommand().isPresent()) {
        int number = admitted.get().unknownCommand().getAsInt();
        notes.warn(datagram, "the referee's command " + number + " is unknown and taken as HALT");
      }
      return admitted.map(RefereeCodec.Envelope::message);
    };
  }

  private static <T> Optional<T> counted(
      Optional<T> decoded, String stream, Datagram datagram, Notes notes) {
    if (decoded.isEmpty()) {
      notes.unreadable(datagram, stream);
    }
    return decoded;
  }
}
