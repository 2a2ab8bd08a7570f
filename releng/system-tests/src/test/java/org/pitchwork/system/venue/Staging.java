package org.pitchwork.system.venue;

import static org.pitchwork.api.world.TeamColor.BLUE;

import org.junit.jupiter.api.AfterEach;
import org.pitchwork.benchmarks.soccer.FaultyTeam;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Match;
import org.pitchwork.match.scenario.Situation;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.system.Stack;

/** A situation in which blue's robots can be broken, and what it asks for is heard. */
abstract class Staging {
  final Plugins plugins = Stack.plugins();
  final FaultyTeam blue = new FaultyTeam();
  Setup setup = Setup.DEFAULT;
  final Situation situation = new Situation().prepare(match -> blue.join(match, setup, plugins));

  @AfterEach
  void closeTeam() {
    blue.close();
  }

  void verify(double seconds) {
    situation.within(seconds).run(plugins).verify();
  }

  String status(String slot) {
    return blue.report().stages().stream()
        .filter(stage -> stage.slot().equals(slot))
        .findFirst()
        .orElseThrow()
        .status()
        .reason();
  }

  static Vec2 place(Match match, int id) {
    return match.robot(BLUE, id).position();
  }

  static double elapsed(Match match) {
    return match.time() - Situation.WARM_UP;
  }
}
