package org.pitchwork.runtime.setup;

import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Settings;

/**
 * The plugin chosen for a slot, with its settings.
 *
 * @param source the file or flag that chose it, for faults; empty for a default
 * @param line in that file, or 0
 */
public record Choice(String id, Settings settings, String source, int line) {
  /** Chooses a plugin from code. */
  public static Choice of(String id, Settings settings) {
    return new Choice(id, settings, "", 0);
  }

  /** Returns the faults with this choice's place on those that have none. */
  public InputException locate(InputException faults) {
    return faults.at(source, line);
  }
}
