package org.pitchwork.runtime.report;

import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.api.world.Robot;

/** What the operator tells a running team. */
public sealed interface Order {
  /** Takes a robot out of play, or puts it in with no fault held against it. */
  record Bench(int robot, boolean benched) implements Order {
    public Bench {
      if (robot < 0 || robot >= Robot.ID_COUNT) {
        throw new IllegalArgumentException("there is no robot " + robot);
      }
    }
  }

  /** Asks the game controller for something. */
  record Ask(TeamRequest request) implements Order {}
}
