package org.pitchwork.api.referee;

import org.pitchwork.api.world.Robot;

/**
 * What a team asks of the game controller.
 *
 * @param robot the id of the wanted keeper; -1 for the other kinds
 */
public record TeamRequest(Kind kind, int robot) {
  /** Later releases may add kinds. */
  public enum Kind {
    /** Make a robot our keeper, in this stoppage or else the next. */
    KEEPER,
    /** Halt the game at the next chance, so that a robot can be taken out. */
    SUBSTITUTION,
    /** Withdraw that request. */
    NO_SUBSTITUTION,
    /** Let the game go on while the opponent has too many robots. */
    PLAY_ON,
    /** Stop the game when the opponent has too many robots, as it is until a team chooses. */
    STOP_GAME
  }

  public TeamRequest {
    if (kind == Kind.KEEPER ? robot < 0 || robot >= Robot.ID_COUNT : robot != -1) {
      throw new IllegalArgumentException(kind + " cannot be asked with the robot id " + robot);
    }
  }

  public static TeamRequest keeper(int robot) {
    return new TeamRequest(Kind.KEEPER, robot);
  }

  /** Returns the request for a substitution, or its withdrawal. */
  public static TeamRequest substitution(boolean wanted) {
    return new TeamRequest(wanted ? Kind.SUBSTITUTION : Kind.NO_SUBSTITUTION, -1);
  }

  /** Returns the advantage choice, which holds until the next. */
  public static TeamRequest advantage(boolean playOn) {
    return new TeamRequest(playOn ? Kind.PLAY_ON : Kind.STOP_GAME, -1);
  }
}
