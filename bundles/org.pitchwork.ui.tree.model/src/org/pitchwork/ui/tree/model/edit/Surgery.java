package org.pitchwork.ui.tree.model.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.xml.document.XmlDocument;
import org.pitchwork.tree.xml.document.XmlEdit;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.ui.tree.model.files.Nodes;

/** Changes of a tree's shape, on documents alone. Lists of nodes are in the document's order. */
final class Surgery {
  /** A changed document, and the indexes of the elements to select in it. */
  record Result(XmlDocument document, List<Integer> selected) {}

  private Surgery() {}

  /** Returns the elements of a piece of XML, or throws an {@link InputException}. */
  static XmlDocument parse(String xml) {
    return XmlDocument.parse(TextFile.of("", "<x>\n" + xml + "\n</x>"));
  }

  static String copy(XmlDocument document, List<XmlElement> nodes) {
    return nodes.stream().map(document::copy).collect(Collectors.joining("\n"));
  }

  /**
   * Inserts nodes. Where only one child may be, and there would be more, all go into a Sequence.
   */
  static Result insert(
      XmlDocument document, XmlElement parent, boolean takesOne, int position, String xml) {
    int count = parse(xml).root().children().size();
    int present = parent.children().size();
    if (takesOne && present <= 1 && present + count > 1) {
      XmlEdit edit = document.edit();
      XmlDocument widened =
          (present == 0
                  ? edit.insert(parent, 0, "<Sequence/>")
                  : edit.wrap(parent.children().get(0), "<Sequence/>"))
              .apply();
      return insert(widened, widened.elements().get(parent.index() + 1), false, position, xml);
    }
    XmlDocument changed = document.edit().insert(parent, position, xml).apply();
    List<XmlElement> added =
        changed.elements().get(parent.index()).children().subList(position, position + count);
    return new Result(changed, added.stream().map(XmlElement::index).toList());
  }

  /** Removes nodes, and selects what comes after the first, or before it, or its parent. */
  static Result remove(XmlDocument document, List<XmlElement> nodes) {
    XmlEdit edit = document.edit();
    nodes.forEach(edit::remove);
    XmlDocument changed = edit.apply();
    XmlElement parent = changed.elements().get(nodes.get(0).parent().orElseThrow().index());
    List<XmlElement> left = parent.children();
    XmlElement next =
        left.isEmpty() ? parent : left.get(Math.min(Nodes.position(nodes.get(0)), left.size() - 1));
    return new Result(changed, List.of(next.index()));
  }

  /** Moves nodes to a position as it is counted before the move. */
  static Result move(
      XmlDocument document,
      List<XmlElement> nodes,
      XmlElement parent,
      boolean takesOne,
      int position) {
    int first = Collections.indexOfSubList(parent.children(), nodes);
    if (first >= 0 && position >= first && position <= first + nodes.size()) {
      return new Result(document, nodes.stream().map(XmlElement::index).toList());
    }
    int parentIndex = parent.index();
    var before = new ArrayList<>(parent.children().subList(0, position));
    for (XmlElement node : nodes) {
      if (node.start() <= parent.start() && parent.end() <= node.end()) {
        throw new InputException("a node cannot be moved into itself");
      }
      parentIndex -= node.index() < parent.index() ? Nodes.size(node) : 0;
      before.remove(node);
    }
    XmlDocument without = remove(document, nodes).document();
    return insert(
        without,
        without.elements().get(parentIndex),
        takesOne,
        before.size(),
        copy(document, nodes));
  }

  /** Puts nodes into a new one, which takes the place of the first. */
  static Result wrap(
      XmlDocument document, List<XmlElement> nodes, String wrapper, boolean takesOne) {
    XmlElement first = nodes.get(0);
    XmlDocument changed = document.edit().wrap(first, wrapper).apply();
    if (nodes.size() > 1) {
      List<XmlElement> all = changed.elements();
      List<XmlElement> rest =
          nodes.stream().skip(1).map(node -> all.get(node.index() + 1)).toList();
      changed = move(changed, rest, all.get(first.index()), takesOne, 1).document();
    }
    return new Result(changed, List.of(first.index()));
  }

  /** Replaces a node by all that is inside it, comments included. */
  static Result unwrap(XmlDocument document, XmlElement node) {
    String text = document.copy(node);
    XmlElement alone = XmlDocument.parse(TextFile.of("", text)).root();
    int attributesEnd =
        alone.attributes().isEmpty()
            ? 0
            : alone.attributes().get(alone.attributes().size() - 1).valueEnd();
    String inside = text.substring(text.indexOf('>', attributesEnd) + 1, text.lastIndexOf("</"));
    String level = inside.replaceFirst("^[ \t]*\n", "").stripTrailing().stripIndent();
    return new Result(document.edit().replace(node, level).apply(), List.of(node.index()));
  }
}
