package org.pitchwork.system.workbench;

import java.io.IOException;
import java.nio.file.Path;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.Ball;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Match;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;

/** League logs to replay. */
public final class Logs {
  /** The second at which the ball is shot from the middle of yellow's half. */
  static final double SHOT = 25;

  static final double LENGTH = 30;

  private Logs() {}

  /** Writes a log in which the ball lies on the centre spot until it is shot into yellow's goal. */
  public static Path withOneGoal(Path folder) throws IOException {
    Path file = folder.resolve("goal.log.gz");
    try (Match match = new Match(Division.B, SimSettings.clean(), 1).lineUp()) {
      match.record(file);
      match.referee().give(RefereeCommand.FORCE_START);
      play(match, SHOT);
      match.simulator().place(Ball.restingAt(new Vec2(3, 0.35)).kicked(new Vec2(4, 0), 0));
      play(match, LENGTH);
    }
    return file;
  }

  private static void play(Match match, double end) {
    while (match.time() < end) {
      match.step();
    }
  }
}
