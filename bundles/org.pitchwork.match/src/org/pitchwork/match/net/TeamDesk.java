package org.pitchwork.match.net;

import java.net.InetSocketAddress;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.sim.referee.Referee;
import org.pitchwork.sim.settings.Words;
import org.pitchwork.ssl.server.Registrar;
import org.pitchwork.ssl.server.TeamService;

/** Lets teams connect to our referee as they do to the league's game controller. */
public final class TeamDesk implements Registrar {
  private final Referee referee;
  private final Consumer<String> news;
  private final Set<TeamColor> connected = EnumSet.noneOf(TeamColor.class);

  /**
   * Where teams connect.
   *
   * @param needed whether a busy port is a fault; otherwise the match goes on without
   */
  public record Door(InetSocketAddress address, boolean needed) {}

  public TeamDesk(Referee referee, Consumer<String> news) {
    this.referee = referee;
    this.news = news;
  }

  /** Opens the port, or throws an {@link InputException} if it is needed and busy. */
  public void open(Switchboard board, Door door) {
    try {
      board.accept(door.address(), this::welcome);
    } catch (InputException e) {
      if (door.needed()) {
        throw e;
      }
      news.accept("warning: teams cannot connect to the referee at " + e.getMessage());
    }
  }

  private void welcome(Line line) {
    var service = new TeamService(this);
    line.listen(
        () -> {
          for (var message = line.take(); message.isPresent(); message = line.take()) {
            line.send(service.answer(message.get()));
            if (!service.isRegistered()) {
              line.hangUp();
            }
          }
        },
        service::end);
    line.send(service.greeting());
  }

  @Override
  public String name(TeamColor team) {
    return referee.name(team);
  }

  @Override
  public boolean admit(TeamColor team) {
    boolean first = connected.add(team);
    if (first) {
      news.accept(Words.of(team) + " has registered with the referee");
    }
    return first;
  }

  @Override
  public void dismiss(TeamColor team) {
    connected.remove(team);
    referee.setAdvantage(team, false);
  }

  @Override
  public Optional<String> keeper(TeamColor team, int id) {
    int before = referee.keeper(team);
    Optional<String> refusal = referee.askForKeeper(team, id);
    if (refusal.isEmpty() && id != before) {
      news.accept(Words.of(team) + "'s keeper is now " + id);
    }
    return refusal;
  }

  @Override
  public void substitution(TeamColor team, boolean wanted) {
    referee.wishSubstitution(team, wanted);
  }

  @Override
  public void advantage(TeamColor team, boolean playOn) {
    referee.setAdvantage(team, playOn);
  }
}
