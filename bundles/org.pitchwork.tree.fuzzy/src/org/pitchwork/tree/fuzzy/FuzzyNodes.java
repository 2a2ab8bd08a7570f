package org.pitchwork.tree.fuzzy;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;

/** Offers the fuzzy selector. */
@Component(service = NodeLibrary.class)
public final class FuzzyNodes implements NodeLibrary {
  @Override
  public String id() {
    return "fuzzy";
  }

  @Override
  public String description() {
    return "The thesis' fuzzy selector, which chooses a child by a rule base.";
  }

  @Override
  public List<NodeType> nodeTypes() {
    return List.of(FuzzySelector.TYPE);
  }
}
