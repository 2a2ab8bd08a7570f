package org.pitchwork.recording.format;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.ssl.codec.RefereeCodec;
import org.pitchwork.ssl.codec.TrackedCodec;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.ssl.log.LogRecord;

/**
 * How the messages of one source are kept: as league records, and exactly where those are not.
 *
 * @param type the type of record for a message's own datagram
 * @param encodedType the type of record for what {@code encode} gives
 */
record LeagueStream<T>(
    ToIntFunction<T> type,
    int encodedType,
    Function<T, byte[]> encode,
    Function<LogRecord, Optional<T>> decode,
    BiConsumer<Out, T> write,
    Function<In, T> read) {
  static final LeagueStream<VisionPacket> VISION =
      new LeagueStream<>(
          packet -> packet.tracked().isPresent() ? LogRecord.TRACKED : LogRecord.VISION,
          LogRecord.VISION,
          VisionCodec::encode,
          record ->
              record.type() == LogRecord.TRACKED
                  ? TrackedCodec.open(record.payload()).map(it -> VisionPacket.of(it.frame()))
                  : VisionCodec.decode(record.payload()),
          VisionForms::packet,
          VisionForms::packet);

  static final LeagueStream<RefereeMessage> REFEREE =
      new LeagueStream<>(
          message -> LogRecord.REFEREE,
          LogRecord.REFEREE,
          RefereeCodec::encode,
          record -> RefereeCodec.decode(record.payload()),
          RefereeForms::message,
          RefereeForms::message);
}
