package org.pitchwork.soccer.squad;

import java.util.Comparator;
import org.pitchwork.api.behaviour.Team;
import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** Asks for another keeper when ours has failed, and never against a person's choice. */
public final class ReplaceKeeper implements Node {
  public static final Setting<Boolean> ENABLED =
      Setting.flag(
          "replace-keeper",
          true,
          "Whether to ask the game controller for another keeper when ours is missing or cannot drive or kick.");

  static final NodeType TYPE =
      NodeType.action(
          "ReplaceKeeper",
          "In a stop or a placement, asks for the sound robot nearest to our goal as keeper, if ours has been unable to play or kick for 2 s. Fails otherwise. Tick it in every cycle.",
          ReplaceKeeper::new);

  private static final double PATIENCE = 2;
  private static final int NOBODY = -1;

  private final Team team;
  private final boolean enabled;
  private int keeper = NOBODY;

  /** Whether a person has named a robot that cannot keep goal, which the rules allow. */
  private boolean deliberate;

  private double failedAt = Double.POSITIVE_INFINITY;
  private int successor = NOBODY;

  private ReplaceKeeper(NodeContext context) {
    team = context.service(Team.class);
    enabled = context.settings().get(ENABLED);
  }

  @Override
  public Status tick() {
    World world = team.world();
    follow(world);
    Phase phase = world.game().phase();
    boolean due =
        enabled
            && !deliberate
            && world.time() - failedAt >= PATIENCE
            && (phase == Phase.STOP || phase == Phase.PLACEMENT);
    if (!due) {
      successor = NOBODY;
    } else if (!canKeep(world, successor)) {
      successor =
          world.players().stream()
              .filter(robot -> canKeep(world, robot.id()))
              .min(
                  Comparator.comparingDouble(
                      robot -> robot.position().distanceTo(world.field().ourGoal())))
              .map(Robot::id)
              .orElse(NOBODY);
    }
    if (successor == NOBODY) {
      return Status.FAILURE;
    }
    team.request(TeamRequest.keeper(successor));
    return Status.SUCCESS;
  }

  private void follow(World world) {
    GameState game = world.game();
    if (game.phase() == Phase.HALT
        && game.us().equals(GameState.Squad.UNKNOWN)
        && keeper == NOBODY) {
      // The referee has not been heard yet.
      return;
    }
    deliberate |= keeper != NOBODY && keeper != game.us().keeper();
    keeper = game.us().keeper();
    boolean sound = canKeep(world, keeper);
    deliberate &= !sound;
    // While people are on the field, the keeper may be in their hands.
    boolean handled = game.phase() == Phase.HALT || game.phase() == Phase.TIMEOUT;
    failedAt = sound || handled ? Double.POSITIVE_INFINITY : Math.min(failedAt, world.time());
  }

  private static boolean canKeep(World world, int id) {
    return world.plays(id) && !world.has(id, Handicap.NO_KICKER);
  }
}
