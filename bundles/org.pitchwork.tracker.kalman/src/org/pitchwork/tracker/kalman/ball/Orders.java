package org.pitchwork.tracker.kalman.ball;

import java.util.Optional;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.world.Robot;

/** What the robots of a scene have been told to do with the ball. */
@FunctionalInterface
public interface Orders {
  /** Returns the command that a robot is following; empty for an opponent. */
  Optional<RobotCommand> of(Robot robot);

  default boolean mayDribble(Robot robot) {
    return robot.touchesBall() || of(robot).map(command -> command.dribble() > 0).orElse(true);
  }

  default boolean chips(Robot robot) {
    return of(robot).flatMap(RobotCommand::kick).filter(kick -> kick.chip()).isPresent();
  }
}
