package org.pitchwork.tree;

/** The result of a tick, and the state of a node between ticks. */
public enum Status {
  /** Not ticked since its parent reset it. A tick never returns this. */
  IDLE,
  /** Not done yet; the node expects another tick or a halt. */
  RUNNING,
  SUCCESS,
  FAILURE,
  /** Did nothing. A control carries on as if the node were not there. */
  SKIPPED;

  /** Tells whether this is SUCCESS or FAILURE. */
  public boolean isFinished() {
    return this == SUCCESS || this == FAILURE;
  }
}
