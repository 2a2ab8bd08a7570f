package org.pitchwork.match.tournament;

import java.util.function.Supplier;

/** Whoever waits for a long job. */
public interface Audience {
  /** Tells the share that is done, from 0 to 1. */
  void show(double share, Supplier<String> text);

  /** Tells a line that should stay; any thread may call this. */
  void println(String line);
}
