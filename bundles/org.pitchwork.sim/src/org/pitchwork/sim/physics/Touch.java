package org.pitchwork.sim.physics;

import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;

/**
 * A robot touched the ball.
 *
 * @param position the ball's
 * @param kick whether the kicker fired
 */
public record Touch(TeamColor team, int id, Vec2 position, boolean kick) {
  public boolean isBy(Robot robot) {
    return team == robot.team() && id == robot.id();
  }

  public boolean isBySameRobotAs(Touch other) {
    return team == other.team && id == other.id;
  }
}
