package org.pitchwork.ssl.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.drawing.Gauge;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.Source;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.ssl.net.Datagram;
import org.pitchwork.ssl.net.Inlet;

/** Decodes what its inlets bring, and reports what is wrong with them or their packets. */
class DecodingSource<T> implements Source<T> {
  /** An inlet, and how to read it. */
  record Stream<T>(Inlet inlet, Decoder<T> decoder) {}

  private final StageContext context;
  private final List<Stream<T>> streams;
  private final Gauge unreadable;
  private final Notes notes = new Notes();
  private Status reported = Status.OK;

  /** The first stream is the main one; the silence of the others is no trouble. */
  private DecodingSource(StageContext context, String kind, List<Stream<T>> streams) {
    this.context = context;
    this.streams = streams;
    this.unreadable = context.gauge(kind + "/unreadable packets", "");
  }

  static final class Vision extends DecodingSource<VisionPacket> implements VisionSource {
    Vision(StageContext context, List<Stream<VisionPacket>> streams) {
      super(context, "vision", streams);
    }
  }

  static class Referee extends DecodingSource<RefereeMessage> implements RefereeSource {
    Referee(StageContext context, Inlet inlet, Decoder<RefereeMessage> decoder) {
      super(context, "referee", List.of(new Stream<>(inlet, decoder)));
    }
  }

  @Override
  public List<Received<T>> poll() {
    var messages = new ArrayList<Received<T>>();
    for (Stream<T> stream : streams) {
      for (Datagram datagram : stream.inlet().drain()) {
        stream.decoder().receive(datagram, notes).ifPresent(messages::add);
      }
    }
    messages.sort((a, b) -> Double.compare(a.time(), b.time()));
    unreadable.set((double) notes.unreadableCount());
    Status status = trouble().map(Status::warning).orElse(Status.OK);
    if (!status.equals(reported)) {
      reported = status;
      context.report(status);
    }
    return messages;
  }

  /** Returns what most needs the user's attention. */
  private Optional<String> trouble() {
    Stream<T> main = streams.get(0);
    return main.inlet()
        .trouble()
        .or(() -> notes.warning(context.clock().now()))
        .or(main.decoder()::trouble);
  }

  @Override
  public boolean finished() {
    return streams.get(0).inlet().finished();
  }

  @Override
  public void close() {
    for (Stream<T> stream : streams) {
      stream.inlet().close();
      stream.decoder().close();
    }
  }
}
