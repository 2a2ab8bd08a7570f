package org.pitchwork.api.world;

import java.util.List;
import java.util.Optional;
import org.pitchwork.geometry.Circle;

/**
 * All that a team knows in one cycle, predicted to when its commands will land. Our goal is at -x.
 *
 * @param time seconds on the cycle's clock
 * @param ball empty only while no ball has been seen; see {@link Ball#unseenFor}
 * @param ours our robots, by rising id
 * @param theirs the opponents, by rising id
 * @param obstacles what the tracker knows to be in the way, margins included; no robot is let in
 * @param goals the operator's, in order; those that have been reached stay until the next order
 */
public record World(
    double time,
    Field field,
    Optional<Ball> ball,
    List<Robot> ours,
    List<Robot> theirs,
    GameState game,
    List<Circle> obstacles,
    List<Goal> goals) {
  public World {
    ours = List.copyOf(ours);
    theirs = List.copyOf(theirs);
    obstacles = List.copyOf(obstacles);
    goals = List.copyOf(goals);
  }

  /** Makes a world with nothing on the field but robots and the ball. */
  public World(
      double time,
      Field field,
      Optional<Ball> ball,
      List<Robot> ours,
      List<Robot> theirs,
      GameState game) {
    this(time, field, ball, ours, theirs, game, List.of(), List.of());
  }

  /** Returns our robot with that id, if it is on the field. */
  public Optional<Robot> our(int id) {
    for (Robot robot : ours) {
      if (robot.id() == id) {
        return Optional.of(robot);
      }
    }
    return Optional.empty();
  }
}
