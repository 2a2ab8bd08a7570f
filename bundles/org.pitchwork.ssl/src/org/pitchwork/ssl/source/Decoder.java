package org.pitchwork.ssl.source;

import java.util.Optional;
import org.pitchwork.api.stage.Received;
import org.pitchwork.ssl.net.Datagram;

/** Reads one of the league's streams. */
@FunctionalInterface
interface Decoder<T> {
  /** Returns the message in a datagram, or else tells {@code notes} why there is none. */
  Optional<T> decode(Datagram datagram, Notes notes);

  default Optional<Received<T>> receive(Datagram datagram, Notes notes) {
    return decode(datagram, notes)
        .map(message -> new Received<>(datagram.time(), message, datagram.payload()));
  }

  /** Says what the user should know, apart from what single packets show. */
  default Optional<String> trouble() {
    return Optional.empty();
  }

  default void close() {}
}
