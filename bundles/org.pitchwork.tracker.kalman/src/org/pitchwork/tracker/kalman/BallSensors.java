package org.pitchwork.tracker.kalman;

import java.util.Arrays;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;

/** What our robots' ball sensors last said. */
final class BallSensors {
  /** Seconds for which a report holds. */
  private static final double HOLDS = 0.25;

  private final TeamColor us;
  private final double[] touchedAt = new double[Robot.ID_COUNT];

  BallSensors(TeamColor us) {
    this.us = us;
    Arrays.fill(touchedAt, Double.NEGATIVE_INFINITY);
  }

  void hear(Received<RobotFeedback> report) {
    RobotFeedback feedback = report.message();
    if (feedback.id() >= 0 && feedback.id() < Robot.ID_COUNT) {
      touchedAt[feedback.id()] = feedback.touchesBall() ? report.time() : Double.NEGATIVE_INFINITY;
    }
  }

  /** Returns the robot with what its sensor says at a time on the cycle's clock. */
  Robot mark(Robot robot, double now) {
    return withTouch(robot, robot.team() == us && now - touchedAt[robot.id()] < HOLDS);
  }

  static Robot withTouch(Robot robot, boolean touches) {
    return robot.touchesBall() == touches
        ? robot
        : new Robot(
            robot.team(), robot.id(), robot.pose(), robot.velocity(), robot.unseenFor(), touches);
  }
}
