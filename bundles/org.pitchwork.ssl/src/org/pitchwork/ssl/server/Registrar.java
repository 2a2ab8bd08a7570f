package org.pitchwork.ssl.server;

import java.util.Optional;
import org.pitchwork.api.world.TeamColor;

/** What a game controller must be able to do for the teams that connect to it. */
public interface Registrar {
  String name(TeamColor team);

  /** Notes that a team has connected, unless it has a connection already. */
  boolean admit(TeamColor team);

  void dismiss(TeamColor team);

  /** Changes the keeper, or returns why not. */
  Optional<String> keeper(TeamColor team, int id);

  void substitution(TeamColor team, boolean wanted);

  void advantage(TeamColor team, boolean playOn);
}
