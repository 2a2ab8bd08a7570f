package org.pitchwork.match.scenario;

import java.util.List;
import java.util.function.Consumer;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeCommand.Kind;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Match;

/** Reads what the referee is to do, such as "at 3 free-kick blue". */
final class Commands {
  private static final List<Kind> TO_BOTH =
      List.of(Kind.HALT, Kind.STOP, Kind.NORMAL_START, Kind.FORCE_START);

  private Commands() {}

  static Situation.Step parse(String text) {
    var phrase = new Phrase(text);
    double time = phrase.take("at") ? phrase.number() : 0;
    Consumer<Match> action = action(phrase);
    phrase.end();
    return new Situation.Step(time, action);
  }

  private static Consumer<Match> action(Phrase phrase) {
    boolean red = phrase.take("red-card");
    if (red || phrase.take("yellow-card")) {
      TeamColor team = phrase.team();
      return match -> match.referee().showCard(team, red);
    }
    if (phrase.take("remove")) {
      TeamColor team = phrase.team();
      int id = phrase.id();
      return match -> match.simulator().remove(team, id);
    }
    if (phrase.take("ball")) {
      Ball ball =
          Ball.restingAt(phrase.point()).kicked(phrase.atNumber() ? phrase.point() : Vec2.ZERO, 0);
      return match -> match.simulator().place(ball);
    }
    if (phrase.take("ball-placement")) {
      TeamColor team = phrase.team();
      Vec2 target = phrase.point();
      RefereeCommand next =
          phrase.take("then") ? command(phrase) : RefereeCommand.of(Kind.FREE_KICK, team);
      return match -> match.referee().orderPlacement(team, target, next);
    }
    RefereeCommand command = command(phrase);
    return match -> match.referee().give(command);
  }

  private static RefereeCommand command(Phrase phrase) {
    Kind[] kinds = {
      Kind.HALT, Kind.STOP, Kind.NORMAL_START, Kind.FORCE_START,
      Kind.PREPARE_KICKOFF, Kind.PREPARE_PENALTY, Kind.FREE_KICK, Kind.TIMEOUT
    };
    Kind kind = phrase.take(kinds).orElseThrow(phrase::puzzled);
    return TO_BOTH.contains(kind)
        ? RefereeCommand.of(kind)
        : RefereeCommand.of(kind, phrase.team());
  }
}
