package org.pitchwork.ssl.codec;

import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.referee.MatchStage;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeCommand.Kind;
import org.pitchwork.api.world.TeamColor;

/** The league's numbers for commands and stages: each is the place in its list. */
final class RefereeNumbers {
  private static final List<RefereeCommand> COMMANDS =
      List.of(
          RefereeCommand.HALT,
          RefereeCommand.STOP,
          RefereeCommand.NORMAL_START,
          RefereeCommand.FORCE_START,
          RefereeCommand.of(Kind.PREPARE_KICKOFF, YELLOW),
          RefereeCommand.of(Kind.PREPARE_KICKOFF, BLUE),
          RefereeCommand.of(Kind.PREPARE_PENALTY, YELLOW),
          RefereeCommand.of(Kind.PREPARE_PENALTY, BLUE),
          RefereeCommand.of(Kind.FREE_KICK, YELLOW),
          RefereeCommand.of(Kind.FREE_KICK, BLUE),
          // The indirect free kicks of old game controllers.
          RefereeCommand.of(Kind.FREE_KICK, YELLOW),
          RefereeCommand.of(Kind.FREE_KICK, BLUE),
          RefereeCommand.of(Kind.TIMEOUT, YELLOW),
          RefereeCommand.of(Kind.TIMEOUT, BLUE),
          RefereeCommand.of(Kind.GOAL, YELLOW),
          RefereeCommand.of(Kind.GOAL, BLUE),
          RefereeCommand.of(Kind.BALL_PLACEMENT, YELLOW),
          RefereeCommand.of(Kind.BALL_PLACEMENT, BLUE));

  private static final List<MatchStage> STAGES =
      List.of(
          MatchStage.BEFORE_FIRST_HALF,
          MatchStage.FIRST_HALF,
          MatchStage.HALF_TIME,
          MatchStage.BEFORE_SECOND_HALF,
          MatchStage.SECOND_HALF,
          MatchStage.EXTRA_TIME_BREAK,
          MatchStage.BEFORE_EXTRA_FIRST_HALF,
          MatchStage.EXTRA_FIRST_HALF,
          MatchStage.EXTRA_HALF_TIME,
          MatchStage.BEFORE_EXTRA_SECOND_HALF,
          MatchStage.EXTRA_SECOND_HALF,
          MatchStage.SHOOTOUT_BREAK,
          MatchStage.SHOOTOUT,
          MatchStage.AFTER_MATCH);

  private RefereeNumbers() {}

  static Optional<RefereeCommand> command(int number) {
    return at(COMMANDS, number);
  }

  static MatchStage stage(int number) {
    return at(STAGES, number).orElse(MatchStage.UNKNOWN);
  }

  static int of(RefereeCommand command) {
    int number = COMMANDS.indexOf(command);
    if (number < 0) {
      throw new IllegalArgumentException("the league has no command " + command);
    }
    return number;
  }

  static int of(TeamColor team) {
    return team == YELLOW ? 1 : 2;
  }

  /** An unknown stage gets the first number that is not in use. */
  static int of(MatchStage stage) {
    return stage == MatchStage.UNKNOWN ? STAGES.size() : STAGES.indexOf(stage);
  }

  private static <T> Optional<T> at(List<T> list, int number) {
    return number >= 0 && number < list.size() ? Optional.of(list.get(number)) : Optional.empty();
  }
}
