package org.pitchwork.soccer.roles;

import java.util.function.ToDoubleFunction;
import org.pitchwork.api.world.Robot;

/**
 * A role's request for a robot. Claims with the same title and rank are the same role.
 *
 * @param seconds how long a robot needs to take it up; infinite for one that must not
 * @param urgency how many seconds of other roles one second of this is worth
 */
record Claim(String title, int rank, ToDoubleFunction<Robot> seconds, double urgency) {
  boolean isSameRole(Claim other) {
    return rank == other.rank && title.equals(other.title);
  }
}
