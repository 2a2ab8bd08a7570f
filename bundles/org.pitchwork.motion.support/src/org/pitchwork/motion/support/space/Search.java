package org.pitchwork.motion.support.space;

import org.pitchwork.api.planning.PlanResult;

/** The part of a planner that differs from one algorithm to the next. */
@FunctionalInterface
public interface Search {
  /**
   * Looks for a path. Start and goal are free, and the straight line between them is not.
   *
   * @param again whether this planner has been asked before, and so is in a control cycle, where a
   *     quick failure is better than a late success
   */
  PlanResult find(FreeSpace space, boolean again);
}
