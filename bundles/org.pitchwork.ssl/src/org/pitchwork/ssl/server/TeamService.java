package org.pitchwork.ssl.server;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.ssl.proto.Messages;
import org.pitchwork.ssl.wire.TeamWire;

/** The controller's side of one team connection. It holds no keys, so it checks no signature. */
public final class TeamService {
  private static final int SUCCESS = 1;
  private static final int REFUSAL = 2;
  private static final int UNVERIFIED = 2;
  private static final int YELLOW = 1;
  private static final int BLUE = 2;

  private final Registrar registrar;
  private @Nullable TeamColor team;

  public TeamService(Registrar registrar) {
    this.registrar = registrar;
  }

  /** Returns what the controller says first. */
  public byte[] greeting() {
    return reply(Optional.empty());
  }

  /** Obeys a message and returns the reply. The first must register the team. */
  public byte[] answer(ByteBuffer message) {
    TeamColor known = team;
    if (known == null) {
      return reply(
          Messages.read(TeamWire.Registration.parser(), message)
              .map(this::register)
              .orElse(Optional.of("the first message must be a TeamRegistration")));
    }
    return reply(
        Messages.read(TeamWire.Request.parser(), message)
            .map(request -> obey(known, request))
            .orElse(Optional.of("this is no TeamToController message")));
  }

  /** Tells whether the registration was accepted; after a refusal, the controller hangs up. */
  public boolean isRegistered() {
    return team != null;
  }

  /** Learns that the connection is gone. */
  public void end() {
    if (team != null) {
      registrar.dismiss(team);
    }
    team = null;
  }

  private Optional<String> register(TeamWire.Registration request) {
    List<TeamColor> named =
        Stream.of(TeamColor.values())
            .filter(color -> registrar.name(color).equals(request.getName()))
            .toList();
    if (named.isEmpty()) {
      return Optional.of(
          "the teams are named '"
              + registrar.name(TeamColor.BLUE)
              + "' and '"
              + registrar.name(TeamColor.YELLOW)
              + "'");
    }
    boolean stated = request.getTeam() == BLUE || request.getTeam() == YELLOW;
    if (!stated && named.size() > 1) {
      return Optional.of("both teams have this name; state your colour");
    }
    // Like the league's controller, this trusts a stated colour over the name.
    TeamColor own = request.getTeam() == BLUE ? TeamColor.BLUE : TeamColor.YELLOW;
    TeamColor color = stated ? own : named.get(0);
    if (!registrar.admit(color)) {
      return Optional.of("this team is connected already");
    }
    team = color;
    return Optional.empty();
  }

  private Optional<String> obey(TeamColor color, TeamWire.Request request) {
    if (request.hasKeeper()) {
      return registrar.keeper(color, request.getKeeper());
    }
    if (request.hasSubstitute()) {
      registrar.substitution(color, request.getSubstitute());
    } else if (request.hasAdvantage()) {
      registrar.advantage(color, request.getAdvantage() == 1);
    }
    return Optional.empty();
  }

  private static byte[] reply(Optional<String> refusal) {
    TeamWire.Reply.Builder reply =
        TeamWire.Reply.newBuilder()
            .setStatus(refusal.isEmpty() ? SUCCESS : REFUSAL)
            .setVerification(UNVERIFIED);
    refusal.ifPresent(reply::setReason);
    return TeamWire.Answer.newBuilder().setReply(reply).build().toByteArray();
  }
}
