package org.pitchwork.api.world;

import java.util.List;
import java.util.Optional;

/**
 * All that a team knows in one cycle, predicted to when its commands will land. Our goal is at -x.
 *
 * @param time seconds on the cycle's clock
 * @param ball empty only while no ball has been seen; see {@link Ball#unseenFor}
 * @param ours our robots, by rising id
 * @param theirs the opponents, by rising id
 */
public record World(
    double time,
    Field field,
    Optional<Ball> ball,
    List<Robot> ours,
    List<Robot> theirs,
    GameState game) {
  public World {
    ours = List.copyOf(ours);
    theirs = List.copyOf(theirs);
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
