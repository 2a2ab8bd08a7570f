package org.pitchwork.tree.engine;

import org.pitchwork.core.input.Fault;

/** Something wrong in a tree file. An error stops the tree from loading; a warning does not. */
public record Problem(boolean isError, Place place, String message) {
  /** Keeps only as much of a long message as a fault shows. */
  public Problem {
    message = new Fault("", 0, message).message();
  }

  public Fault fault() {
    return new Fault(place.source(), place.line(), (isError ? "" : "warning: ") + message);
  }

  @Override
  public String toString() {
    return fault().toString();
  }
}
