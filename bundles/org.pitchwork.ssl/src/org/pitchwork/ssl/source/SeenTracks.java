package org.pitchwork.ssl.source;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.ssl.codec.TrackedCodec;
import org.pitchwork.ssl.codec.Visibility;
import org.pitchwork.ssl.net.Datagram;

/** Reads the tracked stream of one sender, without what that sender's cameras do not see. */
final class SeenTracks implements Decoder<VisionPacket> {
  private final OneSender sender = new OneSender();
  private Visibility visibility = new Visibility();
  private String source = "";

  @Override
  public Optional<VisionPacket> decode(Datagram datagram, Notes notes) {
    return receive(datagram, notes).map(Received::message);
  }

  /** What is unseen is cut from the datagram too, so that a recording does not bring it back. */
  @Override
  public Optional<Received<VisionPacket>> receive(Datagram datagram, Notes notes) {
    Optional<TrackedCodec.Envelope> whole = TrackedCodec.open(datagram.payload());
    if (whole.isEmpty()) {
      notes.unreadable(datagram, "tracked vision");
    }
    return whole
        .filter(envelope -> sender.admits(envelope.source(), datagram, "trackers", notes))
        .map(envelope -> seenOf(envelope.source(), datagram));
  }

  private Received<VisionPacket> seenOf(String from, Datagram datagram) {
    if (!from.equals(source)) {
      source = from;
      visibility = new Visibility();
    }
    ByteBuffer seen = visibility.withoutUnseen(datagram.payload());
    return new Received<>(
        datagram.time(), VisionPacket.of(TrackedCodec.open(seen).orElseThrow().frame()), seen);
  }
}
