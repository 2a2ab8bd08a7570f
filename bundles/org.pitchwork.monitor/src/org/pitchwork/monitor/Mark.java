package org.pitchwork.monitor;

import org.pitchwork.tree.Status;

/** What the user wants to happen in place of a node's tick. */
public enum Mark {
  NONE,
  /** The program stops before each tick of the node. */
  BREAK,
  SUCCEED,
  FAIL;

  /** Returns the result that is forced, or SKIPPED for none. */
  public Status result() {
    return switch (this) {
      case SUCCEED -> Status.SUCCESS;
      case FAIL -> Status.FAILURE;
      case NONE, BREAK -> Status.SKIPPED;
    };
  }
}
