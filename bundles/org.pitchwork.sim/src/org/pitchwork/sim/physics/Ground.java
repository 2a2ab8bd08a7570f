package org.pitchwork.sim.physics;

import java.util.List;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;

/** Where a match is played, as far as a referee's hands reach it. All is in vision's axes. */
public interface Ground {
  /** Returns the robots that are on it, as far as is known. */
  List<Robot> robots();

  /** Puts a robot on the floor, or moves it there. */
  void place(Robot robot);

  void place(Ball ball);

  /** Takes a robot off the floor, if it is there. */
  void remove(TeamColor team, int id);
}
