package org.pitchwork.ssl.team;

import java.util.Optional;
import org.pitchwork.api.world.TeamColor;

/**
 * Who registers.
 *
 * @param name exactly as the game controller has it
 * @param key needed only if the controller holds the team's public key
 */
public record TeamIdentity(String name, TeamColor color, Optional<SigningKey> key) {}
