package org.pitchwork.navigation;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;

/** The nodes and the tree of Bernardo et al., Robotics 2023, 12(6), 170. */
@Component(service = NodeLibrary.class)
public final class NavigationLibrary implements NodeLibrary {
  @Override
  public String id() {
    return "navigation";
  }

  @Override
  public String description() {
    return "Takes one robot to an operator's goals, with recoveries.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(
        Errands.ROBOT, ReachPose.TOLERANCE, ReachPose.HEADING_TOLERANCE, ReachPose.PATIENCE);
  }

  @Override
  public List<NodeType> nodeTypes() {
    return List.of(
        WaitGoal.TYPE,
        GoalUpdate.TYPE,
        ComputePathToPose.TYPE,
        PoseIsFeasible.TYPE,
        ReachPose.TYPE,
        Recovery.HOLD_STILL,
        Recovery.BACK_OFF,
        Recovery.GLOBAL);
  }

  @Override
  public List<String> treeFiles() {
    return List.of("navigate.xml");
  }
}
