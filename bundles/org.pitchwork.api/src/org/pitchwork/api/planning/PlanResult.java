package org.pitchwork.api.planning;

/** A planner's answer. */
public sealed interface PlanResult {
  /** A free path from the request's start to its goal. */
  record Found(Path path) implements PlanResult {}

  /** No path, and why. */
  record NoPath(Reason reason) implements PlanResult {}

  /** Why there is no path. Later releases may add reasons. */
  enum Reason {
    START_BLOCKED,
    GOAL_BLOCKED,
    /** It is certain that none exists. */
    UNREACHABLE,
    /** None was found within the planner's bound on work. */
    WORK_LIMIT,
    LOCAL_MINIMUM
  }
}
