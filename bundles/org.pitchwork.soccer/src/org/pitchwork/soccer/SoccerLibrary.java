package org.pitchwork.soccer;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.soccer.analysis.Equipment;
import org.pitchwork.soccer.analysis.Style;
import org.pitchwork.soccer.conditions.BallConditions;
import org.pitchwork.soccer.conditions.RefereeConditions;
import org.pitchwork.soccer.finders.DefenceSpots;
import org.pitchwork.soccer.finders.FindClearance;
import org.pitchwork.soccer.finders.FindFreeSpace;
import org.pitchwork.soccer.finders.FindPass;
import org.pitchwork.soccer.finders.FindPlacementPass;
import org.pitchwork.soccer.finders.FindShot;
import org.pitchwork.soccer.finders.Spots;
import org.pitchwork.soccer.roles.BallRole;
import org.pitchwork.soccer.roles.Borrow;
import org.pitchwork.soccer.roles.KeeperRole;
import org.pitchwork.soccer.roles.Lineup;
import org.pitchwork.soccer.roles.Role;
import org.pitchwork.soccer.skills.AwaitPass;
import org.pitchwork.soccer.skills.Chip;
import org.pitchwork.soccer.skills.CutCross;
import org.pitchwork.soccer.skills.DefendGoal;
import org.pitchwork.soccer.skills.Dribble;
import org.pitchwork.soccer.skills.Evade;
import org.pitchwork.soccer.skills.Intercept;
import org.pitchwork.soccer.skills.KeepPenalty;
import org.pitchwork.soccer.skills.MoveTo;
import org.pitchwork.soccer.skills.MoveToBall;
import org.pitchwork.soccer.skills.PassTo;
import org.pitchwork.soccer.skills.PullBall;
import org.pitchwork.soccer.skills.Receive;
import org.pitchwork.soccer.skills.Redirect;
import org.pitchwork.soccer.skills.Relay;
import org.pitchwork.soccer.skills.ReleaseBall;
import org.pitchwork.soccer.skills.Shoot;
import org.pitchwork.soccer.skills.SideStep;
import org.pitchwork.soccer.skills.Steal;
import org.pitchwork.soccer.skills.Tackle;
import org.pitchwork.soccer.skills.TakePenalty;
import org.pitchwork.soccer.squad.ReplaceKeeper;
import org.pitchwork.soccer.squad.SquadNodes;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;

/** The nodes and trees of a Small Size League team. */
@Component(service = NodeLibrary.class)
public final class SoccerLibrary implements NodeLibrary {
  private static final List<NodeType> TYPES =
      Stream.of(
              List.of(Lineup.TYPE, Role.TYPE, BallRole.TYPE, KeeperRole.TYPE, Borrow.TYPE),
              List.of(MoveTo.TYPE, MoveToBall.TYPE, Intercept.TYPE, Tackle.TYPE, Steal.TYPE),
              List.of(AwaitPass.TYPE, Receive.TYPE, Redirect.TYPE),
              List.of(Shoot.TYPE, Chip.TYPE, PassTo.TYPE, Relay.TYPE, SideStep.TYPE),
              List.of(Dribble.TYPE, Evade.TYPE, PullBall.TYPE, ReleaseBall.TYPE),
              List.of(DefendGoal.TYPE, CutCross.TYPE, KeepPenalty.TYPE, TakePenalty.TYPE),
              List.of(
                  FindShot.TYPE,
                  FindPass.TYPE,
                  FindClearance.TYPE,
                  FindFreeSpace.TYPE,
                  FindPlacementPass.TYPE),
              Spots.TYPES,
              DefenceSpots.TYPES,
              BallConditions.TYPES,
              RefereeConditions.TYPES,
              SquadNodes.TYPES)
          .flatMap(List::stream)
          .toList();

  @Override
  public String id() {
    return "soccer";
  }

  @Override
  public String description() {
    return "Skills, tactics and plays for a Small Size League match.";
  }

  @Override
  public List<Setting<?>> settings() {
    var all = new ArrayList<>(Equipment.SETTINGS);
    all.addAll(Style.SETTINGS);
    all.add(ReplaceKeeper.ENABLED);
    return List.copyOf(all);
  }

  @Override
  public List<NodeType> nodeTypes() {
    return TYPES;
  }

  @Override
  public List<String> treeFiles() {
    return List.of(
        "game.xml",
        "simple.xml",
        "crossing.xml",
        "plays.xml",
        "restarts.xml",
        "tactics.xml",
        "players.xml");
  }
}
