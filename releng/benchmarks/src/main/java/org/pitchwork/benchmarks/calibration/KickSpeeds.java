package org.pitchwork.benchmarks.calibration;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.benchmarks.vision.Sample;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.Match;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.KickerKeys;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.physics.Touch;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;
import org.pitchwork.testkit.classpath.ClasspathPlugins;

/**
 * {@code FIRST_SEED MATCHES SECONDS [seeded|fixed] [learn|off]} holds the true speed of each kick
 * in matches against the speed that the tree asked for, and against the league's limit.
 */
public final class KickSpeeds {
  private static final double SHOT = 6.2;

  /** A kick is early if it is among so many first ones of its team. */
  private static final int TEAM_KICKS = 20;

  private final Map<String, Sample> samples = new TreeMap<>();
  private final Map<String, Kick> wishes = new HashMap<>();
  private final Map<TeamColor, Integer> kicks = new EnumMap<>(TeamColor.class);
  private int all;
  private int measured;
  private int tooFast;

  private KickSpeeds() {}

  public static void main(String[] arguments) {
    int first = Integer.parseInt(arguments[0]);
    Settings physics =
        Settings.defaults()
            .with(SimSettings.PHYSICS, arguments.length > 3 ? arguments[3] : "seeded");
    Setup setup =
        Setup.DEFAULT.withKicker(
            KickerKeys.CORRECTION, arguments.length > 4 ? arguments[4] : "learn");
    Plugins plugins = Plugins.of(ClasspathPlugins.load());
    var speeds = new KickSpeeds();
    for (int seed = first; seed < first + Integer.parseInt(arguments[1]); seed++) {
      try (Match match = new Match(Division.B, physics, seed)) {
        match.join(TeamColor.BLUE, setup, plugins).join(TeamColor.YELLOW, setup, plugins);
        speeds.follow(match, seed);
        match.begin().play(Double.parseDouble(arguments[2]));
      }
    }
    System.out.println(
        speeds.all + " kicks, " + speeds.measured + " measured, " + speeds.tooFast + " too fast");
    speeds.samples.forEach(
        (name, sample) ->
            System.out.printf(
                Locale.ROOT,
                "%-28s %5d  p5 %6.2f  median %6.2f  p95 %6.2f  most %6.2f%n",
                name,
                sample.size(),
                sample.percentile(5),
                sample.percentile(50),
                sample.percentile(95),
                sample.percentile(100)));
  }

  private void follow(Match match, int seed) {
    kicks.clear();
    match.onCycle(
        (team, report) -> {
          report
              .intents()
              .forEach(
                  (id, intent) ->
                      intent.kick().ifPresent(kick -> wishes.put(team + " " + id, kick)));
          measured += match.team(team).orElseThrow().strikes().size();
        });
    match
        .simulator()
        .watch(
            truth ->
                truth.touches().stream()
                    .filter(Touch::kick)
                    .forEach(touch -> count(touch, "seed " + seed + " at " + truth.time())));
  }

  private void count(Touch touch, String when) {
    Kick wish = Objects.requireNonNull(wishes.get(touch.team() + " " + touch.id()));
    double level = touch.leaving().length();
    double speed = Math.hypot(level, touch.climb());
    all++;
    if (speed > 6.5) {
      tooFast++;
      System.err.println(when + " s: " + touch + " at " + speed + " m/s for " + wish);
    }
    String stage = kicks.merge(touch.team(), 1, Integer::sum) > TEAM_KICKS ? ", later" : ", early";
    double reached = wish.chip() ? Math.sqrt(2 * level * touch.climb()) : level;
    if (wish.speed() >= SHOT) {
      add("m/s of " + (wish.chip() ? "hardest chips" : "shots") + stage, speed);
    } else if (wish.speed() >= 2) {
      add(
          "% off of " + (wish.chip() ? "chips" : "passes") + stage,
          100 * (reached / wish.speed() - 1));
    }
  }

  private void add(String name, double value) {
    samples.computeIfAbsent(name, unused -> new Sample()).add(value);
  }
}
