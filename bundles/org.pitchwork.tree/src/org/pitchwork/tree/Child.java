package org.pitchwork.tree;

/** A node as its parent sees it. Only the engine implements this; releases may add methods. */
public interface Child {
  /** Ticks the node, with its pre- and post-conditions. Never throws and never returns IDLE. */
  Status tick();

  /** Makes the node IDLE, first halting it if it is RUNNING. */
  void reset();

  /** Returns the result of the last tick, or IDLE after a reset. */
  Status status();

  /** Returns the name given in the tree file, or else the id of the node's type or subtree. */
  String name();
}
