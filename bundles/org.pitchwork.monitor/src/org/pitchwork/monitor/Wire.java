package org.pitchwork.monitor;

import java.io.IOException;
import java.util.List;

/** The two connections to a Groot2Publisher. Belongs to one thread. */
public interface Wire extends AutoCloseable {
  /**
   * Sends the frames of a request, and returns those of the reply.
   *
   * @throws IOException if none comes in time; the wire is then of no more use
   */
  List<byte[]> ask(List<byte[]> request) throws IOException;

  /** Returns the frames of the next notice, or none. Never waits. */
  default List<byte[]> notice() {
    return List.of();
  }

  /** Tells whether notices get through, without which nobody would learn of a stop. */
  default boolean hearsNotices() {
    return false;
  }

  @Override
  default void close() {}
}
