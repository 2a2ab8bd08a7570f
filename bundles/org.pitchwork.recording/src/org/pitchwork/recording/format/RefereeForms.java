package org.pitchwork.recording.format;

import java.util.OptionalInt;
import org.pitchwork.api.referee.MatchStage;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.TeamInfo;

/** A referee message that no league packet says exactly. */
final class RefereeForms {
  private RefereeForms() {}

  static void message(Out out, RefereeMessage message) {
    out.real(message.sentAt());
    out.constant(message.stage());
    out.maybe(message.stageTimeLeft());
    command(out, message.command());
    out.whole(message.counter());
    out.real(message.commandAt());
    out.maybe(message.next(), RefereeForms::command);
    out.maybe(message.actionTimeLeft());
    out.maybe(message.designatedPosition(), Out::point);
    out.maybe(message.positiveHalf(), Out::constant);
    team(out, message.blue());
    team(out, message.yellow());
  }

  static RefereeMessage message(In in) {
    return new RefereeMessage(
        in.real(),
        in.constant(MatchStage.class),
        in.maybeReal(),
        command(in),
        in.whole(),
        in.real(),
        in.maybe(RefereeForms::command),
        in.maybeReal(),
        in.maybe(In::point),
        in.maybe(WorldForms::team),
        team(in),
        team(in));
  }

  private static void command(Out out, RefereeCommand command) {
    out.constant(command.kind());
    out.maybe(command.team(), Out::constant);
  }

  private static RefereeCommand command(In in) {
    return new RefereeCommand(in.constant(RefereeCommand.Kind.class), in.maybe(WorldForms::team));
  }

  private static void team(Out out, TeamInfo team) {
    out.text(team.name());
    out.whole(team.score());
    out.whole(team.keeper());
    out.whole(team.redCards());
    out.whole(team.yellowCards());
    out.list(team.yellowCardTimes(), Out::real);
    out.whole(team.fouls());
    out.flag(team.allowedRobots().isPresent());
    team.allowedRobots().ifPresent(out::whole);
  }

  private static TeamInfo team(In in) {
    return new TeamInfo(
        in.text(),
        in.integer(),
        in.integer(),
        in.integer(),
        in.integer(),
        in.list(In::real),
        in.integer(),
        in.flag() ? OptionalInt.of(in.integer()) : OptionalInt.empty());
  }
}
