package org.pitchwork.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.match.scenario.Situation;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.tree.NodeLibrary;

/**
 * Reads setups, and lets each play a moment in the simulator, which takes the place of its links.
 */
public final class Setups implements FuzzTarget {
  private static final List<Slot<?>> STAGES =
      List.of(Slot.TRACKER, Slot.PLANNER, Slot.CONTROLLER, Slot.AVOIDANCE, Slot.DRIVE);

  @Override
  public List<byte[]> samples() throws IOException {
    return Samples.files(".toml", "examples/setups", "bundles/org.pitchwork.lab/src");
  }

  /** Chooses any plugins, and puts some of their settings at the ends of their ranges. */
  @Override
  public byte[] invent(Random random, byte[] mutant) {
    var dice = new Dice(random);
    if (!dice.oneIn(4)) {
      return mutant;
    }
    var toml = new StringBuilder("[robot]\n" + extremes(dice, SetupKeys.ROBOT));
    for (Slot<?> slot : STAGES) {
      Plugin plugin = dice.pick(Shipped.PLUGINS.all(slot.service()));
      toml.append("[" + slot.name() + "]\nuse = '" + plugin.id() + "'\n");
      toml.append(extremes(dice, plugin.settings()));
    }
    Plugin library = dice.pick(Shipped.PLUGINS.all(NodeLibrary.class));
    toml.append("[nodes." + library.id() + "]\n" + extremes(dice, library.settings()));
    return toml.toString().getBytes(UTF_8);
  }

  @Override
  public void consume(byte[] input) {
    Path folder = Samples.ROOT.resolve("examples/setups");
    Setup setup = Setup.parse(TextFile.decode("fuzz.toml", input), folder, Shipped.PLUGINS);
    new Situation()
        .team(TeamColor.BLUE, setup)
        .robot(TeamColor.BLUE, 0, -4, 0, 0)
        .robot(TeamColor.BLUE, 1, 0, 0, 0)
        .robot(TeamColor.YELLOW, 1, 1, 0.5, 0)
        .ball(2, 1)
        .prepare(match -> match.onCycle((color, report) -> Shipped.requireSound(report)))
        .command("force-start")
        .within(0.1)
        .run(Shipped.PLUGINS);
  }

  private static String extremes(Dice dice, List<Setting<?>> settings) {
    var lines = new StringBuilder();
    for (Setting<?> setting : settings) {
      if (dice.oneIn(4)) {
        String line = setting.key() + " = ";
        switch (setting.type()) {
          case NUMBER, INTEGER -> lines.append(line + end(dice, setting) + "\n");
          case NUMBERS ->
              lines.append(line + "[" + dice.some(5, ",", () -> end(dice, setting)) + "]\n");
          case FLAG -> lines.append(line + dice.word("true false") + "\n");
          case CHOICE -> lines.append(line + "'" + dice.pick(setting.choices()) + "'\n");
          default -> {}
        }
      }
    }
    return lines.toString();
  }

  private static String end(Dice dice, Setting<?> setting) {
    // A count is mostly a bound on work, and whoever raises that has asked for a long wait.
    double most =
        setting.defaultValue() instanceof Integer count
            ? Math.min(setting.max(), 2.0 * count + 20)
            : setting.max();
    double end = dice.oneIn(2) ? setting.min() : most;
    return Double.isFinite(end)
        ? Double.toString(end)
        : dice.word("0 -2147483648 2147483647 1e308");
  }
}
