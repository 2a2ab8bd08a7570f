package org.pitchwork.api.referee;

import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;

/**
 * The referee's whole state, which it repeats many times a second.
 *
 * @param sentAt seconds on the referee's clock
 * @param stageTimeLeft seconds; negative in overtime
 * @param counter changes with every new command, also when the same one is given again
 * @param commandAt when the command was given, on the referee's clock
 * @param next the command announced to follow this stoppage
 * @param actionTimeLeft seconds left to take the current restart or placement
 * @param designatedPosition where the ball belongs; its presence alone is no placement order
 * @param positiveHalf the team whose goal is at +x in vision's axes, if the referee says
 */
public record RefereeMessage(
    double sentAt,
    MatchStage stage,
    OptionalDouble stageTimeLeft,
    RefereeCommand command,
    long counter,
    double commandAt,
    Optional<RefereeCommand> next,
    OptionalDouble actionTimeLeft,
    Optional<Vec2> designatedPosition,
    Optional<TeamColor> positiveHalf,
    TeamInfo blue,
    TeamInfo yellow) {

  /** Returns a message of the first half that holds nothing but a command. */
  public static RefereeMessage of(double time, RefereeCommand command, long counter) {
    return new RefereeMessage(
        time,
        MatchStage.FIRST_HALF,
        OptionalDouble.empty(),
        command,
        counter,
        time,
        Optional.empty(),
        OptionalDouble.empty(),
        Optional.empty(),
        Optional.empty(),
        TeamInfo.BLANK,
        TeamInfo.BLANK);
  }

  public TeamInfo team(TeamColor color) {
    return color == TeamColor.BLUE ? blue : yellow;
  }
}
