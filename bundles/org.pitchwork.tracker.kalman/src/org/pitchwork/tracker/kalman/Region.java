package org.pitchwork.tracker.kalman;

import java.util.List;
import org.pitchwork.api.vision.BallDetection;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;

/** The part of the floor that a tracker looks at. */
record Region(Rectangle area) {
  private static final double FARTHEST = 1000;

  /** Of a frame with more balls than this, the least confident are dropped. */
  private static final int MOST_BALLS = 16;

  static final Setting<List<Double>> SETTING =
      Setting.numbers(
              "region",
              List.of(),
              "Track only within [least x, least y, greatest x, greatest y], in vision's axes;"
                  + " for labs that share a field. Empty for everywhere.")
          .unit("m")
          .range(-FARTHEST / 2, FARTHEST / 2);

  static Region of(Settings settings) {
    List<Double> sides = settings.get(SETTING);
    if (sides.isEmpty()) {
      return new Region(Rectangle.around(Vec2.ZERO, 2 * FARTHEST, 2 * FARTHEST));
    }
    if (sides.size() != 4 || sides.get(0) >= sides.get(2) || sides.get(1) >= sides.get(3)) {
      throw new InputException(
          "'region' must be [least x, least y, greatest x, greatest y], such as"
              + " [-4.8, -3.3, 0, 3.3], not "
              + sides);
    }
    return new Region(new Rectangle(sides.get(0), sides.get(1), sides.get(2), sides.get(3)));
  }

  /** False also for what is not a number. */
  boolean contains(Vec2 point) {
    return point.x() >= area.minX()
        && point.x() <= area.maxX()
        && point.y() >= area.minY()
        && point.y() <= area.maxY();
  }

  List<RobotDetection> robots(CameraFrame frame) {
    return frame.robots().stream()
        .filter(robot -> robot.id() >= 0 && robot.id() < Robot.ID_COUNT)
        .filter(robot -> contains(robot.position()))
        .toList();
  }

  /** Returns the most confident first. */
  List<BallDetection> balls(CameraFrame frame) {
    if (frame.balls().isEmpty()) {
      return List.of();
    }
    return frame.balls().stream()
        .filter(ball -> contains(ball.position()))
        .sorted((a, b) -> Double.compare(b.confidence(), a.confidence()))
        .limit(MOST_BALLS)
        .toList();
  }
}
