package org.pitchwork.match.statistics;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.TeamColor;

/**
 * Notices a robot that leaves a role and is back in it at once, with no new phase to explain it.
 */
final class Roles {
  private static final double FLICKER_SECONDS = 0.5;

  private record Spell(String role, String before, double since, Phase phase) {}

  private final Consumer<Event> events;
  private final Map<TeamColor, Map<Integer, Spell>> spells = new EnumMap<>(TeamColor.class);

  Roles(Consumer<Event> events) {
    this.events = events;
  }

  void see(TeamColor team, double time, Phase phase, Map<Integer, Intent> intents) {
    Map<Integer, Spell> robots = spells.computeIfAbsent(team, color -> new HashMap<>());
    intents.forEach(
        (id, intent) -> {
          String role = intent.role();
          Spell spell = robots.get(id);
          if (spell == null || spell.phase() != phase) {
            robots.put(id, new Spell(role, role, time, phase));
          } else if (!spell.role().equals(role)) {
            if (spell.before().equals(role) && time - spell.since() < FLICKER_SECONDS) {
              String story = id + " flickers: " + role + ", " + spell.role() + ", " + role;
              events.accept(new Event(time, Count.ROLE_FLICKERS, team, story));
            }
            robots.put(id, new Spell(role, spell.role(), time, phase));
          }
        });
  }
}
