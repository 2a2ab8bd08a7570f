package org.pitchwork.api.world;

import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/**
 * A tracked robot of either team.
 *
 * @param velocity in the same axes as the pose, not the robot's own
 * @param unseenFor seconds between its last detection and the newest camera frame
 * @param touchesBall whether its ball sensor says so; false for robots that report none
 */
public record Robot(
    TeamColor team, int id, Pose pose, Twist velocity, double unseenFor, boolean touchesBall) {
  /** Ids run from 0 to one less than this. */
  public static final int ID_COUNT = 16;

  /** Makes a robot that is in plain view. */
  public Robot(TeamColor team, int id, Pose pose, Twist velocity) {
    this(team, id, pose, velocity, 0, false);
  }

  public Vec2 position() {
    return pose.position();
  }
}
