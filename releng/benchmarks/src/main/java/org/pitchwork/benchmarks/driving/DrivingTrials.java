package org.pitchwork.benchmarks.driving;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.ArrivalTime;

/**
 * Runs the drills over many seeds. Arguments: the number of seeds, a word of a drill's name, the
 * first seed.
 */
public final class DrivingTrials {
  private static final String FUZZY = "[avoidance]\nuse = 'fuzzy-type2'\n";

  private record Trial(String name, BiFunction<String, Long, Outcome> drill, String setup) {}

  private static final List<Trial> TRIALS =
      List.of(
          new Trial("free move", Drills::freeMove, ""),
          new Trial("free move, pid", Drills::freeMove, "[controller]\nuse = 'pid'"),
          new Trial("free move, fuzzy", Drills::freeMove, "[controller]\nuse = 'fuzzy'"),
          new Trial("swap sides", Drills::swapSides, ""),
          new Trial("swap on a circle", Drills::swapOnCircle, ""),
          new Trial("swap through opponents", Drills::swapThroughOpponents, ""),
          new Trial(
              "swap through opponents, none",
              Drills::swapThroughOpponents,
              "[avoidance]\nuse = 'none'"),
          new Trial("standing robots", Drills::throughStandingRobots, ""),
          new Trial("standing robots, fuzzy-type2", Drills::throughStandingRobots, FUZZY),
          new Trial(
              "standing robots, two stages",
              Drills::throughStandingRobots,
              Drills.twoStageSetup()));

  private DrivingTrials() {}

  public static void main(String[] arguments) {
    int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 100;
    String word = arguments.length > 1 ? arguments[1] : "";
    long first = arguments.length > 2 ? Long.parseLong(arguments[2]) : 1;
    System.out.printf(
        Locale.ROOT,
        "The free move takes at least %.3f s.%n%n",
        ArrivalTime.onLine(Drills.FREE_MOVE, 0, RobotSpec.SSL.limits()));
    System.out.println(
        "| Drill | Arrived | Mean s | Worst s | Top m/s | Touched a teammate | Touched an opponent"
            + " | Crashes blamed on us | Least gap mm | Cycle p50 ms | p99 ms |");
    System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
    TRIALS.stream()
        .filter(trial -> trial.name().matches(".*(" + word + ").*"))
        .forEach(trial -> run(trial, first, seeds));
  }

  private static void run(Trial trial, long first, int seeds) {
    var seconds = new DoubleSummaryStatistics();
    var cycles = new ArrayList<Double>();
    int teammates = 0;
    int opponents = 0;
    long crashes = 0;
    double top = 0;
    double gap = Double.POSITIVE_INFINITY;
    for (long seed = first; seed < first + seeds; seed++) {
      Outcome outcome = trial.drill().apply(trial.setup(), seed);
      outcome.seconds().ifPresent(seconds);
      cycles.addAll(outcome.cycleMillis());
      teammates += outcome.touched(TeamColor.BLUE) ? 1 : 0;
      opponents += outcome.touched(TeamColor.YELLOW) ? 1 : 0;
      crashes += outcome.crashes();
      top = Math.max(top, outcome.topSpeed());
      gap =
          Math.min(
              gap, Math.min(outcome.leastGap(TeamColor.BLUE), outcome.leastGap(TeamColor.YELLOW)));
    }
    cycles.sort(null);
    System.out.printf(
        Locale.ROOT,
        "| %s | %d/%d | %.2f | %.2f | %.2f | %d | %d | %d | %s | %.3f | %.3f |%n",
        trial.name(),
        seconds.getCount(),
        seeds,
        seconds.getAverage(),
        seconds.getMax(),
        top,
        teammates,
        opponents,
        crashes,
        Double.isFinite(gap) ? String.valueOf(Math.round(1000 * gap)) : "",
        cycles.get(cycles.size() / 2),
        cycles.get(cycles.size() * 99 / 100));
  }
}
