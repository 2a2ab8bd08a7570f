package org.pitchwork.sim.referee;

import java.util.List;
import java.util.OptionalDouble;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.world.TeamColor;

/**
 * All that a game controller's packet says.
 *
 * @param events the calls since play last started, oldest first
 */
public record Bulletin(RefereeMessage message, List<Call> events, Standing blue, Standing yellow) {
  /**
   * What is noted of a team beyond the message.
   *
   * @param substitutionTimeLeft seconds; more than 0 while the game is halted for this team
   */
  public record Standing(
      int placementFailures,
      boolean mayPlace,
      boolean wantsSubstitution,
      int substitutionsLeft,
      double substitutionTimeLeft) {}

  public Bulletin {
    events = List.copyOf(events);
  }

  /** Returns this as it reads after its clocks have run on. */
  Bulletin at(double time) {
    double passed = time - message.sentAt();
    return with(
        time, message.command(), message.counter(), message.actionTimeLeft().orElse(0) - passed);
  }

  /** Returns the one packet with which a controller tells of a goal, just before this one. */
  Bulletin goalBefore(TeamColor scorers) {
    return with(
        message.sentAt(),
        RefereeCommand.of(RefereeCommand.Kind.GOAL, scorers),
        message.counter() - 1,
        0);
  }

  private Bulletin with(double time, RefereeCommand command, long counter, double actionTimeLeft) {
    var changed =
        new RefereeMessage(
            time,
            message.stage(),
            message.stageTimeLeft(),
            command,
            counter,
            message.commandAt(),
            message.next(),
            OptionalDouble.of(actionTimeLeft),
            message.designatedPosition(),
            message.positiveHalf(),
            message.blue(),
            message.yellow());
    return new Bulletin(changed, events, blue, yellow);
  }
}
