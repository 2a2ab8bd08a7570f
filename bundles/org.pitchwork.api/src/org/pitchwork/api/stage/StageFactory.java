package org.pitchwork.api.stage;

import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Plugin;

/**
 * Makes stages of one kind. It holds no state of theirs, since several teams share a process.
 * Register it under its kind's interface, such as {@code PathPlannerFactory}.
 */
public interface StageFactory<T extends Stage> extends Plugin {
  /**
   * Makes a stage. When its settings change, the stage is closed and a new one is made.
   *
   * @throws InputException if the user can mend the cause, such as a busy port or a missing file
   */
  T create(StageContext context);
}
