package org.pitchwork.ssl.net;

import java.util.List;
import java.util.Optional;

/** Where datagrams come from: a socket or a log. Used on one thread. */
public interface Inlet extends AutoCloseable {
  /** Returns what has arrived since the last call, oldest first. Never waits. */
  List<Datagram> drain();

  /** Tells that nothing more will arrive. */
  default boolean finished() {
    return false;
  }

  /** Says what the user should know about this inlet now, if anything. */
  Optional<String> trouble();

  @Override
  void close();
}
