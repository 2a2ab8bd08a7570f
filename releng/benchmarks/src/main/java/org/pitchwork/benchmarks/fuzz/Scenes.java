package org.pitchwork.benchmarks.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.pitchwork.cli.plan.PlanCommand;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.runtime.plugins.Slot;

/** Gives each scene to one of the planners. A path must consist of numbers. */
public final class Scenes implements FuzzTarget {
  private final Path file = Samples.scratch("scenes.jsonl");
  private final List<String> planners =
      Shipped.PLUGINS.all(Slot.PLANNER.service()).stream().map(Plugin::id).toList();

  @Override
  public List<byte[]> samples() {
    return Samples.texts(
        """
        {"format":1,"id":"a","bounds":[-3,-2,3,2],"robot_radius":0.1,"start":[-2,0],"goal":[2,0],\
        "circles":[[0,0,0.5],[1,1,0.2]],"rectangles":[[1,-2,1.2,0.5]],\
        "capsules":[[-1,-1,-1,1,0.1]],"optimal_length":4.5}
        """);
  }

  @Override
  public void consume(byte[] input) throws IOException {
    String planner = planners.get(Math.floorMod(Arrays.hashCode(input), planners.size()));
    String answers =
        Shipped.run(
            new PlanCommand(Shipped.PLUGINS),
            "plan",
            "--planner",
            planner,
            Files.write(file, input));
    if (answers.contains("[null")
        || answers.contains("null]")
        || answers.contains("\"length\":null")) {
      throw new AssertionError(planner + " answers " + answers);
    }
  }
}
