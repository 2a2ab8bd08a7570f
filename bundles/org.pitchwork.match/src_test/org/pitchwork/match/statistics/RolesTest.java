package org.pitchwork.match.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.world.TeamColor.BLUE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.GameState.Phase;

class RolesTest {
  private final List<Event> events = new ArrayList<>();
  private final Roles roles = new Roles(events::add);

  @Test
  void quickReturnToARoleIsAFlicker() {
    play(0, "wall", Phase.RUNNING);
    play(1, "striker", Phase.RUNNING);
    play(1.4, "wall", Phase.RUNNING);
    assertThat(events).map(Event::describe).containsExactly("blue 3 flickers: wall, striker, wall");
  }

  @Test
  void slowReturnsNewRolesAndNewPhasesAreNot() {
    play(0, "wall", Phase.RUNNING);
    play(1, "striker", Phase.RUNNING);
    play(1.6, "wall", Phase.RUNNING);
    play(1.7, "marker", Phase.RUNNING);
    play(1.8, "wall", Phase.STOP);
    assertThat(events).isEmpty();
  }

  private void play(double time, String role, Phase phase) {
    roles.see(BLUE, time, phase, Map.of(3, Intent.stand().as(role)));
  }
}
