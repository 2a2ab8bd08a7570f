package org.pitchwork.soccer.conditions;

import org.pitchwork.tree.Status;

/** Turns a truth into a condition's result. */
final class Answer {
  private Answer() {}

  static Status of(boolean holds) {
    return holds ? Status.SUCCESS : Status.FAILURE;
  }
}
