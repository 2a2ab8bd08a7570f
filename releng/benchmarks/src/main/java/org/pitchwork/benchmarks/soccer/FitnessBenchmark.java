package org.pitchwork.benchmarks.soccer;

import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.benchmarks.soccer.FaultyTeam.Fault;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.Match;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;
import org.pitchwork.testkit.classpath.ClasspathPlugins;

/**
 * {@code sound MATCHES [A|B] [SETTING=VALUE...]} counts the faults that are held against sound
 * robots in whole matches. {@code broken CASES} breaks the striker in play, and times the verdict.
 */
public final class FitnessBenchmark {
  private static final Set<Handicap> VERDICTS =
      EnumSet.of(Handicap.NO_DRIVE, Handicap.NO_KICKER, Handicap.NO_DRIBBLER);
  private static final double LONGEST_MATCH = 2000;
  private static final double BREAK_AT = 15;
  private static final double PATIENCE = 120;

  private final Plugins plugins = Plugins.of(ClasspathPlugins.load());

  private FitnessBenchmark() {}

  public static void main(String[] arguments) {
    int count = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 5;
    Division division = arguments.length > 2 ? Division.valueOf(arguments[2]) : Division.B;
    Settings settings = Settings.defaults();
    for (int i = 3; i < arguments.length; i++) {
      String[] pair = arguments[i].split("=", 2);
      Setting<?> setting =
          SimSettings.ALL.stream().filter(it -> it.key().equals(pair[0])).findFirst().orElseThrow();
      settings = settings.with(setting, setting.parse(pair[1]));
    }
    if (arguments.length > 0 && arguments[0].equals("broken")) {
      for (Fault fault : Fault.values()) {
        new FitnessBenchmark().broken(fault, count, division, settings);
      }
    } else {
      new FitnessBenchmark().sound(count, division, settings);
    }
  }

  private void sound(int matches, Division division, Settings settings) {
    var verdicts = new EnumMap<Handicap, Integer>(Handicap.class);
    VERDICTS.forEach(verdict -> verdicts.put(verdict, 0));
    double seconds = 0;
    for (int seed = 1; seed <= matches; seed++) {
      try (Match match = new Match(division, settings, seed)) {
        var held = new HashSet<String>();
        String name = "seed " + seed + ": ";
        match.join(BLUE, Setup.DEFAULT, plugins).join(YELLOW, Setup.DEFAULT, plugins);
        match.onCycle(
            (team, report) ->
                report.world().ifPresent(world -> count(name + team, world, held, verdicts)));
        match.begin().play(LONGEST_MATCH);
        seconds += match.time();
      }
    }
    System.out.printf(
        Locale.ROOT, "%d matches, %.0f minutes, both teams: %s%n", matches, seconds / 60, verdicts);
  }

  private static void count(
      String team, World world, Set<String> held, Map<Handicap, Integer> verdicts) {
    for (Robot robot : world.ours()) {
      for (Handicap verdict : VERDICTS) {
        String what = team + " " + robot.id() + " " + verdict;
        if (!world.has(robot.id(), verdict)) {
          held.remove(what);
        } else if (held.add(what)) {
          verdicts.merge(verdict, 1, Integer::sum);
          System.err.printf(
              Locale.ROOT, "%s at %.1f s, in %s%n", what, world.time(), world.game().phase());
        }
      }
    }
  }

  private void broken(Fault fault, int cases, Division division, Settings settings) {
    double[] times =
        IntStream.rangeClosed(1, cases)
            .mapToDouble(seed -> timeToVerdict(fault, new Match(division, settings, seed)))
            .filter(time -> time < PATIENCE)
            .sorted()
            .toArray();
    System.out.printf(
        Locale.ROOT, "%s: %d of %d noticed within %.0f s", fault, times.length, cases, PATIENCE);
    if (times.length > 0) {
      System.out.printf(
          Locale.ROOT,
          ", median %.1f s, longest %.1f s",
          times[times.length / 2],
          times[times.length - 1]);
    }
    System.out.println();
  }

  private double timeToVerdict(Fault fault, Match match) {
    try (match;
        var blue = new FaultyTeam()) {
      blue.join(match.join(YELLOW, Setup.DEFAULT, plugins), Setup.DEFAULT, plugins);
      match.begin().play(BREAK_AT);
      int striker =
          IntStream.range(0, Robot.ID_COUNT)
              .filter(id -> blue.role(id).equals("striker"))
              .findFirst()
              .orElse(1);
      blue.faults.put(striker, fault);
      while (!blue.has(striker, fault.handicap) && match.time() <= BREAK_AT + PATIENCE) {
        match.step();
      }
      return match.time() - BREAK_AT;
    }
  }
}
