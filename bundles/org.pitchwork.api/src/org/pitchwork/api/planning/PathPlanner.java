package org.pitchwork.api.planning;

import org.pitchwork.api.stage.Stage;

/** Finds a way for one robot, once a cycle. It may remember its last path, to stay on one side. */
public interface PathPlanner extends Stage {
  /**
   * Returns a path, or the reason why there is none. Bounded work; never throws for a hard scene.
   */
  PlanResult plan(PlanRequest request);
}
