package org.pitchwork.example.drills;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;

/** Offers the drills' nodes, and the trees {@code drills:figure-eight.xml} and others. */
@Component(service = NodeLibrary.class)
public final class DrillNodes implements NodeLibrary {
  @Override
  public String id() {
    return "drills";
  }

  @Override
  public String description() {
    return "Driving drills that show how well robots follow a course.";
  }

  @Override
  public List<NodeType> nodeTypes() {
    return List.of(DriveCourse.TYPE);
  }

  @Override
  public List<String> treeFiles() {
    return List.of("carousel.xml", "figure-eight.xml");
  }
}
