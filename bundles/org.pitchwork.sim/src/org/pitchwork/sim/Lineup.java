package org.pitchwork.sim;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.settings.Division;

/** Where robots are put down before a match. */
public final class Lineup {
  private static final int ROW = 3;

  private Lineup() {}

  /** Returns a full team in its half, with robot 0 in goal. */
  public static List<Robot> of(Division division, TeamColor team, TeamColor positiveHalf) {
    Field field = division.field();
    double side = team == positiveHalf ? 1 : -1;
    var robots = new ArrayList<Robot>();
    for (int id = 0; id < division.robots(); id++) {
      int row = (id - 1) / ROW;
      int column = id % ROW - 1;
      Vec2 spot =
          id == 0
              ? new Vec2(field.length() / 2 - 0.3, 0)
              : new Vec2(1.2 + row * 0.8, column * field.width() / (4 + row));
      var pose = Pose.of(side * spot.x(), side * spot.y(), side < 0 ? 0 : Math.PI);
      robots.add(new Robot(team, id, pose, Twist.ZERO));
    }
    return robots;
  }
}
