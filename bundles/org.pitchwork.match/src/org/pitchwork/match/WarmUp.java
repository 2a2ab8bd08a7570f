package org.pitchwork.match;

import java.time.Duration;
import java.util.List;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeCommand.Kind;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.settings.Division;

/**
 * Has throwaway teams play a short game in the simulator, with no link open. Java interprets code
 * until it has run some hundred times, which makes the first cycles, and the first of each kind of
 * play, five times slower.
 */
public final class WarmUp {
  private record Spell(RefereeCommand command, double seconds) {}

  private static final List<Spell> GAME =
      List.of(
          new Spell(RefereeCommand.STOP, 0.3),
          new Spell(RefereeCommand.of(Kind.PREPARE_KICKOFF, TeamColor.BLUE), 0.5),
          new Spell(RefereeCommand.NORMAL_START, 0.7),
          new Spell(RefereeCommand.FORCE_START, 3),
          new Spell(RefereeCommand.STOP, 0.1),
          new Spell(RefereeCommand.of(Kind.FREE_KICK, TeamColor.YELLOW), 0.4));

  /** Seconds; a shorter run does not earn back the wait. */
  private static final double WORTH_IT = 60;

  /** On a slow computer, or with a slow plugin, the robots should not wait for the whole game. */
  private static final Duration LONGEST = Duration.ofSeconds(2);

  private WarmUp() {}

  /**
   * Call this before building a team that will run for so many seconds. It meets the shipped team,
   * unless it plays no soccer.
   *
   * @throws org.pitchwork.core.input.InputException if that team could not start either
   */
  public static void before(double seconds, Setup setup, Plugins plugins) {
    if (seconds < WORTH_IT || !setup.hasRules()) {
      return;
    }
    long start = System.nanoTime();
    try (var match = new Match(Division.A, Settings.defaults(), 0)) {
      match
          .join(setup.team(), setup, plugins)
          .join(setup.team().opponent(), Setup.DEFAULT, plugins)
          .lineUp();
      for (Spell spell : GAME) {
        match.referee().give(spell.command());
        double end = match.time() + spell.seconds();
        while (!match.isOverBy(end) && System.nanoTime() - start < LONGEST.toNanos()) {
          match.step();
        }
      }
    }
  }
}
