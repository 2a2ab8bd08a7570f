package org.pitchwork.tree;

import java.util.Optional;

/**
 * The reading end of one node's port. Reading an unchanged value converts nothing. Only the engine
 * implements this; releases may add methods.
 */
public interface Input<T> {
  /**
   * Returns the literal, the default or the entry's present value.
   *
   * @throws org.pitchwork.core.input.InputException if there is no value, or it has the wrong type;
   *     let it pass, and the node fails with a message that names port and entry
   */
  T get();

  /** Like {@link #get}, but empty if the port is left out or its entry has not been written. */
  Optional<T> find();
}
