package org.pitchwork.benchmarks.match;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.Match;
import org.pitchwork.match.statistics.Stroke;
import org.pitchwork.match.watch.LoggedMatch;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.sim.referee.Call;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.testkit.classpath.ClasspathPlugins;

/**
 * Plays whole matches against the simple team with the default noise, judges each recording by
 * vision, and compares that with what the referee made of the truth. Arguments: the first seed, and
 * how many matches.
 */
public final class RefereeBenchmark {
  /** Seconds within which two calls, or two kicks, are the same. */
  private static final double SAME_CALL = 2.5;

  private static final double SAME_KICK = 0.25;

  /** Metres; a kick that an opponent stops sooner moves the ball for less than two frames. */
  private static final double SMOTHERED = 0.2;

  /** By kind: made by both, only from the truth, only by vision. */
  private final Map<String, int[]> tally = new TreeMap<>();

  private RefereeBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    var benchmark = new RefereeBenchmark();
    Path log = Files.createTempFile("pitchwork", ".log");
    try {
      for (int i = 0; i < Integer.parseInt(arguments[1]); i++) {
        benchmark.play(Long.parseLong(arguments[0]) + i, log);
      }
    } finally {
      Files.delete(log);
    }
    System.out.printf(Locale.ROOT, "%-26s %6s %6s %6s%n", "", "both", "truth", "vision");
    benchmark.tally.forEach(
        (kind, n) -> System.out.printf(Locale.ROOT, "%-26s %6d %6d %6d%n", kind, n[0], n[1], n[2]));
  }

  private void play(long seed, Path log) {
    Plugins plugins = Plugins.of(ClasspathPlugins.load());
    var match = new Match(Division.B, Settings.defaults(), seed);
    try (match) {
      match.join(TeamColor.BLUE, Setup.DEFAULT, plugins);
      match.join(
          TeamColor.YELLOW, Setup.DEFAULT.with(SetupKeys.TREE, "soccer:simple.xml"), plugins);
      match.begin().record(log);
      match.play(Double.POSITIVE_INFINITY);
    }
    try (var judged = new LoggedMatch(log, Optional.empty(), plugins)) {
      while (!judged.isOverBy(Double.POSITIVE_INFINITY)) {
        judged.step();
      }
      compare(
          match.referee().calls(),
          judged.referee().calls(),
          call -> call.kind().word(),
          (Call a, Call b) ->
              a.kind() == b.kind()
                  && a.team().equals(b.team())
                  && Math.abs(a.time() - b.time()) < SAME_CALL);
      compare(
          match.statistics().analysis().strokes(),
          judged.statistics().analysis().strokes(),
          kick -> kick.from().distanceTo(kick.to()) < SMOTHERED ? "smothered kicks" : "kicks",
          (Stroke a, Stroke b) ->
              a.team() == b.team()
                  && a.robot() == b.robot()
                  && Math.abs(a.time() - b.time()) < SAME_KICK);
    }
  }

  private <T> void compare(
      List<T> truth, List<T> vision, Function<T, String> kind, BiPredicate<T, T> same) {
    var unmatched = new ArrayList<>(vision);
    for (T real : truth) {
      Optional<T> twin = unmatched.stream().filter(seen -> same.test(real, seen)).findFirst();
      twin.ifPresent(unmatched::remove);
      count(kind.apply(real), twin.isPresent() ? 0 : 1);
    }
    unmatched.forEach(seen -> count(kind.apply(seen), 2));
  }

  private void count(String kind, int column) {
    tally.computeIfAbsent(kind, unused -> new int[3])[column]++;
  }
}
