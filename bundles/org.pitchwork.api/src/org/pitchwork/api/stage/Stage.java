package org.pitchwork.api.stage;

/**
 * One step of one team's control cycle. Its methods are called on one thread at a time and must not
 * block. If one throws, the robots brake and the status names the stage and the cause.
 */
public interface Stage extends AutoCloseable {
  /** Releases ports and threads. Called once, between two cycles; nothing is called after it. */
  @Override
  default void close() {}
}
