package org.pitchwork.api.behaviour;

import java.util.Optional;
import org.pitchwork.api.drawing.Insight;
import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Vec2;

/**
 * The service through which nodes play. One tree is ticked for the whole team, once a cycle.
 * Plugins use this interface and do not implement it; later releases may add methods.
 */
public interface Team extends Insight {
  /** Returns this cycle's world. */
  World world();

  /** Returns the size and limits of our robots. */
  RobotSpec robot();

  /**
   * Says what a robot should do in this cycle; the last word counts. A robot that is told nothing
   * stands. The game's rules and safety may overrule any intent.
   */
  void intend(int robotId, Intent intent);

  /** Names a robot's role in this cycle, for people who watch, unless its intent names one. */
  void nameRole(int robotId, String role);

  /**
   * Tells whether a robot must leave the ball alone until another has touched it, having taken a
   * kick-off or a free kick. The rules see to that; ask in order to send another robot.
   */
  boolean waitsForAnotherTouch(int robotId);

  /**
   * Returns where a robot got the ball that it has not let go of since. In play, the rules make it
   * let go before the ball is a metre from there.
   */
  Optional<Vec2> dribblingFrom(int robotId);

  /** Tells how the way to a robot's target looked in the cycle before. */
  Progress progress(int robotId);

  /**
   * Asks the game controller for something. A request that is repeated from tick to tick is sent
   * once. If it cannot be sent, the operator is told.
   */
  default void request(TeamRequest request) {}
}
