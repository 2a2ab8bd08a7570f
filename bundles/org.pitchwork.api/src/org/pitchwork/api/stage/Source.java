package org.pitchwork.api.stage;

import java.util.List;

/** A stage that brings messages in. Its own threads may only fill a bounded queue. */
public interface Source<T> extends Stage {
  /** Returns what has arrived since the last call, oldest first. Never waits. */
  List<Received<T>> poll();

  /** Tells that nothing more will ever arrive, as at the end of a log. */
  default boolean finished() {
    return false;
  }
}
