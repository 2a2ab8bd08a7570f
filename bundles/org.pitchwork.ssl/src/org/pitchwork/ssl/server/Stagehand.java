package org.pitchwork.ssl.server;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;

/** What a simulator must be able to do for its clients. Everything is in vision's axes. */
public interface Stagehand {
  /** Passes commands on, and returns what that team's robots have reported since the last call. */
  List<RobotFeedback> command(TeamColor team, List<RobotCommand> commands);

  Optional<Robot> robot(TeamColor team, int id);

  Ball ball();

  void place(Robot robot);

  void place(Ball ball);

  void remove(TeamColor team, int id);
}
