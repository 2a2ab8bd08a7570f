package org.pitchwork.tree.engine;

import org.jspecify.annotations.Nullable;
import org.pitchwork.tree.Status;

/** Watches a tree, for debuggers and recorders. Called on the ticking thread; must not throw. */
@FunctionalInterface
public interface TreeObserver {
  /**
   * Tells of every change of status. A child's result comes before its parent's. A change from
   * RUNNING to IDLE is a halt.
   */
  void changed(TreeNode node, Status from, Status to);

  /**
   * Called before each tick of a node and its preconditions.
   *
   * @return SUCCESS, FAILURE or SKIPPED to force that result, halting the node if it runs; null to
   *     let it tick
   */
  default @Nullable Status beforeTick(TreeNode node) {
    return null;
  }
}
