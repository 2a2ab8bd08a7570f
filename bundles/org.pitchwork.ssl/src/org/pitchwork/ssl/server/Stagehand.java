package org.pitchwork.ssl.server;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;

/** What a simulator must be able to do for its clients. Everything is in vision's axes. */
public interface Stagehand {
  void command(TeamColor team, List<RobotCommand> commands);

  /** Returns what a team's robots have reported since the last call. */
  List<RobotFeedback> feedback(TeamColor team);

  /** Returns the rpm at which a team's dribblers have their full grip. */
  double fullDribble(TeamColor team);

  /** Learns that a team keeps asking for so few rpm that its dribblers hardly grip. */
  void weakDribble(TeamColor team, double rpm);

  List<Robot> robots();

  default Optional<Robot> robot(TeamColor team, int id) {
    return robots().stream().filter(robot -> robot.team() == team && robot.id() == id).findFirst();
  }

  Ball ball();

  void place(Robot robot);

  void place(Ball ball);

  void remove(TeamColor team, int id);

  /** Draws the ball to a spot and holds it there, or lets it go. */
  void pullBall(Optional<Vec2> spot);

  void pullRobot(TeamColor team, int id, Optional<Pose> pose);

  /** Sets how many simulated seconds pass in a real one. */
  void setSpeed(double speed);
}
