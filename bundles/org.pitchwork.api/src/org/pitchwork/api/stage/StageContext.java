package org.pitchwork.api.stage;

import java.util.random.RandomGenerator;
import org.pitchwork.api.drawing.Insight;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.core.plugin.Settings;

/**
 * All that a stage gets from its surroundings. Plugins use this interface and do not implement it;
 * later releases may add methods.
 */
public interface StageContext extends Insight {
  /** Returns the user's settings for this plugin, already checked against its description. */
  Settings settings();

  /** Returns the cycle's clock. Use no other, or simulations and replays will not repeat. */
  Clock clock();

  /** Returns this stage's own seeded random source, for the control thread. */
  RandomGenerator random();

  /** Returns the planned seconds from one cycle to the next. */
  double period();

  /** Returns the colour of the team that this stage works for. */
  TeamColor team();

  /** Returns the size and limits of that team's robots. */
  RobotSpec robot();

  /** Tells the user how this stage is doing, until the next report. Safe on any thread. */
  void report(Status status);
}
