package org.pitchwork.soccer.roles;

import java.util.Optional;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.soccer.analysis.Passes;
import org.pitchwork.soccer.analysis.Situation;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;

/** The role of the robot that plays the ball. */
public final class BallRole extends RoleNode {
  private static final Port<String> STRIKER = TITLE.withDefault("striker");
  public static final NodeType TYPE =
      NodeType.decorator(
          "BallRole",
          "Runs its child for the robot that a pass is meant for, or else the first that can get to"
              + " the ball and may touch it. Fails while no ball has been seen.",
          BallRole::new,
          STRIKER,
          ROBOT);

  private static final double URGENCY = 10;

  /** Seconds added for a robot that should leave the ball to any other. */
  private static final double LAST_RESORT = 30;

  /** Seconds added in open play for a robot that can kick the ball, but not hold it. */
  private static final double CLUMSY = 1;

  /**
   * Seconds taken off for a robot that has the ball, so that it outweighs one that has the role.
   */
  private static final double HAS_IT = 0.5;

  private final Input<String> title;
  private final Passes passes;

  private BallRole(NodeContext context) {
    super(context);
    title = context.input(STRIKER);
    passes = Situation.of(context).passes();
  }

  @Override
  Optional<Claim> claim() {
    int receiver = passes.underWay().map(Passes.Played::receiver).orElse(-1);
    return situation
        .world()
        .ball()
        .map(ball -> new Claim(title.get(), 1, robot -> seconds(robot, receiver), URGENCY));
  }

  private double seconds(Robot robot, int receiver) {
    boolean unfit =
        (receiver >= 0 && robot.id() != receiver)
            || situation.team().waitsForAnotherTouch(robot.id());
    // A shot is for the wall and the keeper, who stay where they are.
    double time =
        receiver < 0 && situation.isShotAtOurGoal() ? 0 : situation.race().timeToPlay(robot);
    time -= receiver < 0 && situation.holdsBall(robot) ? HAS_IT : 0;
    return time + (unfit ? LAST_RESORT : 0) + handicap(robot.id());
  }

  /** A placement needs the dribbler, and all else the kicker. */
  private double handicap(int id) {
    World world = situation.world();
    Phase phase = world.game().phase();
    if (world.has(id, phase == Phase.PLACEMENT ? Handicap.NO_DRIBBLER : Handicap.NO_KICKER)) {
      // Still better than a robot that may not touch the ball.
      return LAST_RESORT / 2;
    }
    return phase == Phase.RUNNING && world.has(id, Handicap.NO_DRIBBLER) ? CLUMSY : 0;
  }
}
