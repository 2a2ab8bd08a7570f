package org.pitchwork.match.serve;

import java.util.Set;
import org.pitchwork.api.world.TeamColor;

/**
 * How a served match deals with time and with its outside teams.
 *
 * @param lockStep the teams for whose answer the match waits
 * @param speed the most simulated seconds in a real one; may be infinite
 * @param patience the real seconds for which a team may be silent before the match is abandoned
 */
public record Terms(Start start, Set<TeamColor> lockStep, double speed, double patience) {
  /** Seconds; enough for a JVM to start or a debugger to be left, and soon over for a cluster. */
  public static final double PATIENCE = 60;

  /** When our referee begins the match. */
  public enum Start {
    /** Never; the game is someone else's. */
    NEVER,
    AT_ONCE,
    /** When each outside team has sent a command, however long that takes. */
    WHEN_HEARD,
    /** The same, but time stands still until then, and no team may ever be silent for long. */
    SUPERVISED
  }

  public Terms {
    lockStep = Set.copyOf(lockStep);
  }
}
