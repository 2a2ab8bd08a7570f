package org.pitchwork.ui.tree.model.diagram;

import java.util.HashMap;
import java.util.Map;
import org.pitchwork.ui.tree.model.files.NodeRef;

/** Which branches the user has collapsed, and which subtrees are expanded in place. */
public final class Folds {
  private final Map<NodeRef, Boolean> open = new HashMap<>();
  private int version;

  public void set(NodeRef node, boolean isOpen) {
    open.put(node, isOpen);
    version++;
  }

  public int version() {
    return version;
  }

  boolean isOpen(NodeRef node, boolean otherwise) {
    return open.getOrDefault(node, otherwise);
  }
}
