package org.pitchwork.api.vision;

import java.util.List;
import org.pitchwork.geometry.Pose;

/**
 * An operator's word on where to go.
 *
 * @param goals to be visited in turn, in vision's axes
 * @param append whether they come after the goals that stand, instead of in their place
 */
public record GoalOrder(List<Pose> goals, boolean append) {
  /** Drops all goals. */
  public static final GoalOrder CANCEL = new GoalOrder(List.of(), false);

  public GoalOrder {
    goals = List.copyOf(goals);
  }
}
