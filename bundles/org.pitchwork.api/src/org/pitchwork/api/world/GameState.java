package org.pitchwork.api.world;

import java.util.Optional;
import org.pitchwork.geometry.Vec2;

/**
 * What the referee allows now, from our team's point of view.
 *
 * @param owner whose restart, placement or timeout it is
 * @param since when this phase began, in seconds on the cycle's clock
 * @param placementTarget where the ball must go, during a placement only
 * @param next the phase that the referee has announced to follow a stoppage
 * @param nextOwner whose that is
 * @param shootout whether the match is being decided by penalties
 */
public record GameState(
    Phase phase,
    Owner owner,
    double since,
    Optional<Vec2> placementTarget,
    Optional<Phase> next,
    Owner nextOwner,
    boolean shootout,
    Squad us,
    Squad them) {

  /** The phases of the game. Later releases may add phases. */
  public enum Phase {
    /** Nothing may move. */
    HALT,
    /** Drive slowly and keep away from the ball. */
    STOP,
    TIMEOUT,
    PREPARE_KICKOFF,
    /** The kick-off may be taken, and the ball is not yet in play. */
    KICKOFF,
    PREPARE_PENALTY,
    /** The penalty may be taken, and the ball is not yet in play. */
    PENALTY,
    /** The ball is in play in a penalty: only the taker and the keeper take part. */
    PENALTY_RUNNING,
    /** The free kick may be taken, and the ball is not yet in play. */
    FREE_KICK,
    PLACEMENT,
    /** The ball is in play. */
    RUNNING
  }

  /** Whom a phase is for. */
  public enum Owner {
    US,
    THEM,
    NEITHER
  }

  /**
   * What the referee says of one team.
   *
   * @param keeper the id of the robot that may enter its defense area
   * @param allowedRobots how many may be on the field, with cards taken off
   */
  public record Squad(int score, int keeper, int allowedRobots) {
    /** What holds until the referee is heard. */
    public static final Squad UNKNOWN = new Squad(0, 0, Robot.ID_COUNT);
  }

  /** Returns a state with nothing else known. */
  public static GameState of(Phase phase, Owner owner) {
    return new GameState(
        phase,
        owner,
        0,
        Optional.empty(),
        Optional.empty(),
        Owner.NEITHER,
        false,
        Squad.UNKNOWN,
        Squad.UNKNOWN);
  }

  public boolean is(Phase somePhase, Owner someOwner) {
    return phase == somePhase && owner == someOwner;
  }
}
