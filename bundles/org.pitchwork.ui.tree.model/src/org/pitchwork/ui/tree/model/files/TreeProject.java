package org.pitchwork.ui.tree.model.files;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.xml.Palette;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.document.XmlElement;

/**
 * A file with all that it includes, as they are now.
 *
 * @param files the root first; rule bases too
 * @param trees by ID, the definitions that are in force
 * @param types by id, and by {@code library:id}
 * @param borrowed what palette files declare for it
 * @param declared what its own files declare
 */
public record TreeProject(
    List<OpenFile> files,
    Map<String, NodeRef> trees,
    Optional<NodeRef> main,
    Map<String, NodeType> types,
    Map<String, Object> constants,
    Palette borrowed,
    Palette declared) {

  public OpenFile root() {
    return files.get(0);
  }

  public Optional<NodeType> typeOf(XmlElement node) {
    if (Nodes.isTree(node) || Nodes.isCall(node)) {
      return Optional.empty();
    }
    String library = node.value("_library").map(id -> id + ":").orElse("");
    return Optional.ofNullable(types.get(library + TreeFile.typeId(node)));
  }

  /** Returns the tree that a SubTree runs. */
  public Optional<NodeRef> called(XmlElement node) {
    return Nodes.isCall(node) ? node.value("ID").map(trees::get) : Optional.empty();
  }

  /** Returns a node's ports, or those that a model declares for a SubTree. */
  public List<Port<?>> portsOf(XmlElement node) {
    return Nodes.isCall(node)
        ? declared.subtrees().getOrDefault(Nodes.subject(node), List.of())
        : typeOf(node).map(NodeType::ports).orElse(List.of());
  }
}
