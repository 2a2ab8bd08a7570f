package org.pitchwork.api.referee;

import java.util.Optional;
import org.pitchwork.api.world.TeamColor;

/**
 * An order of the referee.
 *
 * @param team whom it is for; empty for orders to both
 */
public record RefereeCommand(Kind kind, Optional<TeamColor> team) {
  public static final RefereeCommand HALT = of(Kind.HALT);
  public static final RefereeCommand STOP = of(Kind.STOP);
  public static final RefereeCommand NORMAL_START = of(Kind.NORMAL_START);
  public static final RefereeCommand FORCE_START = of(Kind.FORCE_START);

  /** A source reports an order that it does not know as HALT. Later releases may add kinds. */
  public enum Kind {
    HALT,
    STOP,
    NORMAL_START,
    FORCE_START,
    PREPARE_KICKOFF,
    PREPARE_PENALTY,
    FREE_KICK,
    TIMEOUT,
    GOAL,
    BALL_PLACEMENT
  }

  public static RefereeCommand of(Kind kind) {
    return new RefereeCommand(kind, Optional.empty());
  }

  public static RefereeCommand of(Kind kind, TeamColor team) {
    return new RefereeCommand(kind, Optional.of(team));
  }
}
