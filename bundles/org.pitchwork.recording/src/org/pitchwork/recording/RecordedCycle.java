package org.pitchwork.recording;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.KickerKeys;
import org.pitchwork.runtime.setup.Setup;

/**
 * One cycle of a recording.
 *
 * @param number counts the run's cycles from 0, so a gap shows that some were not recorded
 */
public record RecordedCycle(long number, Start start, CycleReport report) {
  /**
   * What the team was running on.
   *
   * @param setup as TOML, with flags and live changes worked in, and without the links
   * @param folder the working folder, against which the setup's paths are resolved
   */
  public record Start(long seed, String setup, String folder) {
    /** Reads the setup, or throws an {@link InputException}, as for a plugin that is missing. */
    public Setup read(Plugins plugins) {
      Setup read = parse(plugins);
      // Release 1.0 sent kicks as the tree asked for them.
      return read.kicker().isSet(KickerKeys.CORRECTION)
          ? read
          : read.withKicker(KickerKeys.CORRECTION, "off");
    }

    private Setup parse(Plugins plugins) {
      TextFile text = TextFile.of("the recorded setup", setup);
      try {
        return Setup.parse(text, Path.of(folder), plugins);
      } catch (InvalidPathException e) {
        // The recording is from another operating system.
        return Setup.parse(text, Path.of(""), plugins);
      }
    }
  }
}
