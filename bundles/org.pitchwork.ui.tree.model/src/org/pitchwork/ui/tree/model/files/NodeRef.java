package org.pitchwork.ui.tree.model.files;

import java.util.Optional;
import org.pitchwork.tree.xml.document.XmlElement;

/** An element of an open file, through all its edits. */
public record NodeRef(OpenFile file, int id) {
  /** Stands for a file as a whole. */
  public static NodeRef none(OpenFile file) {
    return new NodeRef(file, -1);
  }

  /** Returns the element as it is now, unless it has been deleted. */
  public Optional<XmlElement> element() {
    return file.revision().element(id);
  }

  /** Returns the BehaviorTree element that this is or lies in. */
  public Optional<NodeRef> tree() {
    Optional<XmlElement> at = element();
    while (at.isPresent() && !Nodes.isTree(at.get())) {
      at = at.get().parent();
    }
    return at.map(file::ref);
  }

  /** Returns what the node or tree is called now. */
  public String label() {
    return element().map(Nodes::label).orElse("");
  }
}
