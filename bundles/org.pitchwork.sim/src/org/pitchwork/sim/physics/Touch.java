package org.pitchwork.sim.physics;

import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;

/**
 * A robot touched the ball.
 *
 * @param position the ball's
 * @param kick whether the kicker fired
 * @param leaving the ball's velocity just after a kick
 * @param climb its m/s upwards then
 */
public record Touch(
    TeamColor team, int id, Vec2 position, boolean kick, Vec2 leaving, double climb) {
  public boolean isBy(Robot robot) {
    return team == robot.team() && id == robot.id();
  }

  public boolean isBySameRobotAs(Touch other) {
    return team == other.team && id == other.id;
  }
}
