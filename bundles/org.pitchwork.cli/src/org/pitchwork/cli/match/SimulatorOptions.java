package org.pitchwork.cli.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.cli.Durations;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;
import picocli.CommandLine.Option;

/** The flags that say what is simulated, and for how long. */
final class SimulatorOptions {
  @Option(
      names = "--duration",
      paramLabel = "S",
      description =
          "Stop after this many simulated seconds, stoppages included. Without it, a whole match is"
              + " played.")
  private double duration = Double.POSITIVE_INFINITY;

  @Option(
      names = "--division",
      paramLabel = "A|B",
      description = "The field and rules; B by default.")
  Optional<Division> division = Optional.empty();

  @Option(
      names = "--sim",
      paramLabel = "KEY=VALUE",
      description =
          "Set the simulator, as in preset=clean or half=60. See 'pitchwork sim settings'.")
  private List<String> assignments = new ArrayList<>();

  /** Returns the seconds to simulate, which may be infinite. */
  double duration() {
    return Durations.check(duration);
  }

  Division division() {
    return division.orElse(Division.B);
  }

  /** Returns the flags that say the same to another process. */
  List<String> flags() {
    var flags = new ArrayList<>(List.of("--division=" + division(), "--duration=" + duration()));
    assignments.forEach(assignment -> flags.add("--sim=" + assignment));
    return flags;
  }

  /** Returns the settings for someone else's simulator, in which only the referee's have a say. */
  Settings refereeSettings() {
    Settings settings = settings();
    List<Setting<?>> own = List.of(SimSettings.HALF, SimSettings.PLACEMENT, SimSettings.SHOOTOUT);
    for (Setting<?> setting : SimSettings.ALL) {
      if (settings.isSet(setting) && !own.contains(setting)) {
        throw new InputException(
            "--sim",
            0,
            "'"
                + setting.key()
                + "' is for our own simulator; on another ground, set only half, placement and shootout");
      }
    }
    return settings;
  }

  Settings settings() {
    return SimSettings.parse(assignments, "--sim");
  }
}
