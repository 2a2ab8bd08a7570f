package org.pitchwork.soccer.roles;

import java.util.Optional;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Segment;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;

/** The role of the robot that the referee knows as our keeper. */
public final class KeeperRole extends RoleNode {
  public static final NodeType TYPE =
      NodeType.decorator(
          "KeeperRole",
          "Runs its child for the keeper that the referee names. Fails if that robot cannot play, or"
              + " is our only one and needed at the ball.",
          KeeperRole::new,
          ROBOT);

  private static final double URGENCY = 100;

  private KeeperRole(NodeContext context) {
    super(context);
  }

  @Override
  Optional<Claim> claim() {
    World world = situation.world();
    if (!world.plays(world.game().us().keeper())
        || (world.players().size() == 1 && !goalNeedsHim())) {
      return Optional.empty();
    }
    return Optional.of(
        new Claim(
            "keeper",
            1,
            robot -> situation.isKeeper(robot) ? 0 : Double.POSITIVE_INFINITY,
            URGENCY));
  }

  private boolean goalNeedsHim() {
    GameState game = situation.game();
    return game.owner() == GameState.Owner.THEM
        || (game.phase() == GameState.Phase.RUNNING
            && situation
                    .field()
                    .ourDefenseArea()
                    .distanceTo(
                        new Segment(situation.ball().position(), situation.ball().restingPoint()))
                <= 0);
  }
}
