package org.pitchwork.match;

import java.nio.file.Path;
import java.util.Optional;
import org.pitchwork.match.statistics.Statistics;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.referee.Referee;

/**
 * A refereed match, wherever it is played. It has no thread: its owner steps it until it is over.
 */
public interface Contest extends AutoCloseable {
  Referee referee();

  Statistics statistics();

  /** Returns the match's seconds since the start, stoppages included. */
  double time();

  /** Goes on by about a camera frame, or waits a moment for someone else. */
  void step();

  /**
   * Writes what the teams hear from now on into a league log.
   *
   * @throws InputException if the file cannot be made
   */
  void record(Path file);

  /** Returns the simulator, if the match is played in ours. */
  default Optional<Simulator> ownSimulator() {
    return Optional.empty();
  }

  /** Returns why the match cannot go on, if it cannot. */
  default Optional<String> abandoned() {
    return Optional.empty();
  }

  /** Tells whether the match has ended, or the time has reached {@code end}. */
  default boolean isOverBy(double end) {
    return referee().isMatchOver() || time() >= end - Match.INSTANT || abandoned().isPresent();
  }

  /** Returns how far it is to what {@link #isOverBy} waits for, from 0 to 1. */
  default double shareDone(double end) {
    return Math.min(1, Math.max(time() / end, referee().sharePlayed()));
  }

  /** Tells everyone outside that the match is over. */
  default void finish() {}

  @Override
  void close();
}
