package org.pitchwork.runtime.stage;

import org.pitchwork.api.stage.Stage;
import org.pitchwork.api.stage.StageFactory;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.runtime.setup.Setup;

/** All that a stage is made from. While this stays equal, the stage is kept. */
record Recipe<T extends Stage>(
    StageFactory<T> factory, Settings settings, TeamColor team, RobotSpec robot, double period) {
  static <T extends Stage> Recipe<T> of(StageFactory<T> factory, Settings settings, Setup setup) {
    return new Recipe<>(factory, settings, setup.team(), setup.robot(), setup.period());
  }
}
