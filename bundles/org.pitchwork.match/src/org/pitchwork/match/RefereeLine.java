package org.pitchwork.match;

import java.util.List;
import java.util.OptionalInt;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.Source;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.sim.referee.Referee;

/** How a team in the referee's own process hears it, and asks it what others ask over TCP. */
public final class RefereeLine implements RefereeSource {
  private final Source<RefereeMessage> messages;
  private final Referee referee;
  private final TeamColor team;
  private OptionalInt wantedKeeper = OptionalInt.empty();

  public RefereeLine(Source<RefereeMessage> messages, Referee referee, TeamColor team) {
    this.messages = messages;
    this.referee = referee;
    this.team = team;
  }

  @Override
  public List<Received<RefereeMessage>> poll() {
    // A wish that came during play waits for the stoppage.
    if (wantedKeeper.isPresent() && referee.askForKeeper(team, wantedKeeper.getAsInt()).isEmpty()) {
      wantedKeeper = OptionalInt.empty();
    }
    return messages.poll();
  }

  @Override
  public boolean request(TeamRequest request) {
    switch (request.kind()) {
      case KEEPER -> wantedKeeper = OptionalInt.of(request.robot());
      case SUBSTITUTION -> referee.wishSubstitution(team, true);
      case NO_SUBSTITUTION -> referee.wishSubstitution(team, false);
      case PLAY_ON -> referee.setAdvantage(team, true);
      case STOP_GAME -> referee.setAdvantage(team, false);
    }
    return true;
  }

  @Override
  public void close() {
    messages.close();
  }
}
