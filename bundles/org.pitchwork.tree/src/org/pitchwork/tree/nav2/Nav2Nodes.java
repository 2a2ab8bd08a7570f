package org.pitchwork.tree.nav2;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;

/** Offers Nav2's controls and its rate controller. */
@Component(service = NodeLibrary.class)
public final class Nav2Nodes implements NodeLibrary {
  @Override
  public String id() {
    return "nav2";
  }

  @Override
  public String description() {
    return "Nav2's controls and its rate controller.";
  }

  @Override
  public List<NodeType> nodeTypes() {
    return List.of(RecoveryNode.TYPE, PipelineSequence.TYPE, RoundRobin.TYPE, RateController.TYPE);
  }
}
