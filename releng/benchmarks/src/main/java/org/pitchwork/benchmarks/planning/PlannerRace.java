package org.pitchwork.benchmarks.planning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchwork.cli.plan.Scene;

/**
 * Runs OMPL and our planners, warm, on the same scenes. They take turns scene by scene, so that a
 * busy machine slows all alike. Give "growth" for ten times the obstacles.
 */
public final class PlannerRace {
  private PlannerRace() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    boolean growth = List.of(arguments).contains("growth");
    List<Scene> scenes = OurPlanner.scenes();
    List<OurPlanner> ours =
        Stream.of("tangent", "rrt", "rrt-connect", "rrt-star").map(OurPlanner::new).toList();
    try (var ompl = new Ompl()) {
      for (OurPlanner planner : ours) {
        planner.warmUp(scenes, 2);
      }
      if (growth) {
        scenes =
            LargerScenes.of(
                scenes.stream().filter(scene -> scene.id().matches("(ssl|clutter)-.*")).toList());
      }
      var entrants = new ArrayList<Entrant>(ours);
      entrants.add(ompl.planner("RRT"));
      entrants.add(ompl.planner("RRTConnect"));
      System.out.println(
          "| Family | Planner | Found % | Median ms | Mean ms | p99 ms | Length / shortest |");
      System.out.println("|---|---|--:|--:|--:|--:|--:|");
      Map<String, List<Scene>> families =
          scenes.stream()
              .collect(
                  Collectors.groupingBy(Scene::family, LinkedHashMap::new, Collectors.toList()));
      families.forEach((family, members) -> race(family, members, entrants, growth ? 4 : 20));
    }
  }

  private static void race(String family, List<Scene> scenes, List<Entrant> entrants, int runs) {
    var tallies = new LinkedHashMap<Entrant, Tally>();
    for (Scene scene : scenes) {
      entrants.forEach(
          entrant ->
              entrant.run(scene, runs, tallies.computeIfAbsent(entrant, unused -> new Tally())));
    }
    tallies.forEach(
        (entrant, tally) ->
            System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.1f | %.3f | %.3f | %.3f | %.4f |%n",
                family,
                entrant.name(),
                tally.percentFound(),
                tally.millis(0.5),
                tally.meanMillis(),
                tally.millis(0.99),
                tally.meanRatio()));
  }
}
