package org.pitchwork.tree;

/**
 * The writing end of one node's port. Does nothing if the tree leaves the port out. Only the engine
 * implements this; releases may add methods.
 */
public interface Output<T> {
  /** Stores a value, which other nodes will share and so should be immutable. */
  void set(T value);

  /** Empties the entry, so that nobody reads a stale value. */
  void clear();
}
