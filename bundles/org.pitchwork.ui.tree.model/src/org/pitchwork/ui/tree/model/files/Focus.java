package org.pitchwork.ui.tree.model.files;

import java.util.List;

/**
 * What the editor shows.
 *
 * @param tree a BehaviorTree element, or {@link NodeRef#none} in a file without one
 * @param trail the SubTree nodes through which the user came here
 * @param selection the last is the one that the keyboard moves from
 */
public record Focus(NodeRef tree, List<NodeRef> trail, List<Spot> selection) {
  public OpenFile file() {
    return tree.file();
  }

  public Focus selecting(List<Spot> spots) {
    return new Focus(tree, trail, List.copyOf(spots));
  }
}
